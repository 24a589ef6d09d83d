import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { run } from "../../src/api/run.js";
import { InputError } from "../../src/errors.js";
import { findSource } from "../../src/trace/input/source.js";
import { readTrace } from "../../src/trace/open.js";
import { isWorthAThread, ReadingThread } from "../../src/trace/thread/reading-thread.js";
import { cachesmith, scratchFile } from "../support/cli.js";

const lineOf = (i: number) =>
  `${"rwi"[i % 3]} ${((i * 2654435761) % 2 ** (8 + (i % 37))).toString(16)} ${(1 + (i % 20)).toString(16)}` +
  `${i % 5 ? "" : ` gap=${i % 99}`}${i % 7 ? "" : ` pc=${i.toString(16)}`}${i % 1009 ? "" : " way=1"}\n`;
/** Several times round the ring. */
const text = Array.from({ length: 500_000 }, (_, i) => lineOf(i)).join("");

/** What reading gives: a checksum of each column, the notes, and the error. */
async function outcomeOf(path: string, thread?: ReadingThread) {
  onTestFinished(() => thread?.close());
  const trace = await readTrace(findSource(path), {}, thread);
  const sums = {};
  let error: unknown;
  try {
    for await (const { count, capacity: _, ...columns } of trace.batches) {
      for (const [name, column] of Object.entries(columns)) {
        sums[name] = column
          .subarray(0, count)
          .reduce((sum, value) => (sum * 31 + value) | 0, sums[name] ?? 1);
      }
    }
  } catch (thrown) {
    error = thrown;
  }
  return { sums, format: trace.format, notes: trace.notes, error };
}

test.each([
  ["text under a title", `A title\n${text}`, false],
  ["gzip", gzipSync(text, { level: 1 }), false],
  ["a bad last line", `${text}r zz\n`, true],
  ["gzip that is cut off", gzipSync(text, { level: 1 }).subarray(0, 1_000_000), true],
])("a thread reads %s as this one does", async (name, content, fails) => {
  const path = scratchFile("trace", content);
  const [{ sums, ...rest }, expected] = [await outcomeOf(path, new ReadingThread()), await outcomeOf(path)];
  expect(expected).toMatchObject(rest);
  expect(rest.error instanceof InputError).toBe(fails);
  // How much zlib hands over before it fails depends on timing.
  if (name !== "gzip that is cut off") expect(sums).toEqual(expected.sums);
});

test("a file gives the result of a pipe, and no thread outlives a bad configuration", async () => {
  const path = scratchFile("trace", text);
  const piped = await cachesmith(["run", "l1-plain", "-", "--json"], { input: text });
  expect((await run("l1-plain", path)).arrays).toEqual(JSON.parse(piped.stdout).arrays);
  expect(await cachesmith(["run", "l1-plain", path, "--set", "ways=0"])).toMatchObject({ status: 2 });
});

test("a short file, a short limit and a name that is no file take no thread", () => {
  expect(isWorthAThread(scratchFile("short", "r 0\n"))).toBe(false);
  expect(isWorthAThread(scratchFile("long", text), 1000)).toBe(false);
  expect(isWorthAThread("-")).toBe(false);
});
