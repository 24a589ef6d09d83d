import { expect, test } from "vitest";
import { Log } from "../../sim/log.js";

/** What `take` makes of each line of a text that arrives in chunks of this size. */
function linesOf(text, chunkBytes, take) {
  const bytes = Buffer.from(text);
  const log = new Log();
  const lines = [];
  for (let start = 0; start < bytes.length; start += chunkBytes) {
    log.add(bytes.subarray(start, start + chunkBytes));
    while (log.nextLine()) lines.push(take(log));
  }
  return lines;
}

test.each([1, 2, 7, 1000])("lines are whole, however much of them is read, in chunks of %i", (chunkBytes) => {
  const tag = Buffer.from("@tag ");
  const text = "@tag 12 34\n\n@ta\nwäve\n@tag 5 6 7\n@tag 8\n@tag 9 10\n@tag 11";
  const take = (log) => (log.skip(tag) ? [log.number(10), log.number(10)] : log.text());
  expect(linesOf(text, chunkBytes, take)).toEqual([
    [12, 34],
    "",
    "@ta",
    "wäve",
    [5, 6],
    [8, Number.NaN],
    [9, 10],
  ]);
});

test("numbers are read in their radix, beyond 32 bits too, and X is none", () => {
  const take = (log) => [log.number(2), log.number(10), log.number(16)];
  expect(linesOf("101 9007199254740991 fe\n1x1 X z0\n", 1000, take)).toEqual([
    [5, 2 ** 53 - 1, 254],
    [Number.NaN, Number.NaN, Number.NaN],
  ]);
});

test("wide values come in pieces, and those with an X as their digits", () => {
  expect(linesOf("0\nffffffff\n1200000003fffffffe\n1x00000000\n", 1000, (log) => log.pieces())).toEqual([
    [0],
    [-1],
    [-2, 3, 0x12],
    "1x00000000",
  ]);
});
