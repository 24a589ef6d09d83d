import { expect, test } from "vitest";
import { randomAccesses } from "../../sim/random-accesses.js";
import { Op } from "../../src/trace/batch.js";
import { subjectOf } from "../../verify/subject.js";
import { has } from "../support/registered.js";

const { design } = subjectOf("", {
  size: 128,
  ways: 2,
  lineBytes: 8,
  wordBytes: 8,
  addressBits: 64,
  ...(has("variable-level") && { levels: {} }),
});

async function recordsOf(count, seed) {
  const records = [];
  for await (const { count: filled, ...batch } of randomAccesses(design, count, seed)) {
    const fields = ["op", "addressLow", "addressHigh", "size", "gap"];
    for (let at = 0; at < filled; at++)
      records.push(Object.fromEntries(fields.map((field) => [field, batch[field][at]])));
  }
  return records;
}

test("a seed gives one trace, of any length", async () => {
  const long = await recordsOf(1500, 1);
  expect(long).toHaveLength(1500);
  expect(await recordsOf(100, 1)).toEqual(long.slice(0, 100));
  expect(await recordsOf(100, 2)).not.toEqual(long.slice(0, 100));
});

test.runIf(has("variable-level"))(
  "a trace has each kind of record, every size of write, a mode that does not exist, gaps and the top address bit",
  async () => {
    const records = await recordsOf(3000, 1);
    const sizes = (wanted) => new Set(records.filter(({ op }) => op === wanted).map(({ size }) => size));
    expect(new Set(records.map(({ op }) => op))).toEqual(
      new Set([Op.Read, Op.Write, Op.Fetch, Op.Flush, Op.Mode]),
    );
    expect(sizes(Op.Write)).toEqual(new Set([0, 1, 2, 3, 4, 5, 6, 7, 8]));
    expect(sizes(Op.Mode)).toEqual(new Set([0, 1, 2, 3]));
    expect(records.some(({ gap }) => gap > 5)).toBe(true);
    expect(records.some(({ addressHigh }) => addressHigh >= 2 ** 31)).toBe(true);
  },
);
