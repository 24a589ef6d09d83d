import { expect, test } from "vitest";
import { run } from "../../src/api/run.js";
import { hinted, profiled } from "../../test/profile/support.js";

test("a hint is its instruction's most frequent way in that phase", async () => {
  // All in set 0, so these lines fill ways 0, 1 and 2. A phase is four references.
  const early = "r 0 1 pc=10\nr 400 1 pc=10\nr 400 1 pc=10\nr 800 1 pc=20\n";
  const late = "r 0 1 pc=10\nr 0 1 pc=10\nr 400 1 pc=10\nr 400 1 pc=20\n";
  const { lines, summary, out } = await profiled(hinted, early.repeat(50) + late.repeat(50));
  expect(lines.map((line) => line.at(-1)).join("")).toBe("1112".repeat(50) + "0001".repeat(50));
  expect(summary).toMatchObject({ kind: "hints", phases: 100, accesses: 400, matches: 300 });
  // Three first touches, and one wrong hint in each phase but the first.
  expect((await run(hinted, out)).counts.extraProbes).toBe(3 + 99);
});

test("an instruction's fetch and its data get a hint each", async () => {
  const { lines } = await profiled(hinted, "i 400 1\nr 0 1 pc=400 way=3\n".repeat(200));
  expect(new Set(lines)).toEqual(new Set(["i 400 1 way=0", "r 0 1 pc=400 way=1"]));
});
