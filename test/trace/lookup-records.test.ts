import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run } from "../../src/api/run.js";
import { convertTrace } from "../../src/api/trace.js";
import { toAccesses } from "../../src/trace/accesses.js";
import { Batch, Op } from "../../src/trace/batch.js";
import { encodeBinary } from "../../src/trace/output/encode.js";
import { scratchFolder } from "../support/cli.js";
import { has } from "../support/registered.js";
import { traceOf } from "../support/traces.js";
import { collect, designWith, read } from "./records.js";

const hint = { kind: "predicted", source: "hint" };
const pc = { kind: "predicted", source: "pc" };

async function load(lookup, ...chunks) {
  const warnings = [];
  const ways = [];
  const gaps = [];
  const warn = (message) => warnings.push(message);
  for await (const batch of toAccesses(await traceOf(...chunks), designWith({ lookup }), { warn })) {
    ways.push(...batch.way.subarray(0, batch.count));
    gaps.push(...batch.gap.subarray(0, batch.count));
  }
  return { ways, gaps, warnings };
}

test.runIf(has(["partial-tag", "predicted"]))("a push has the hardware's number of its mode", async () => {
  const modes = [
    "parallel",
    "predicted",
    "Partial-Tag",
    "parallel+buffer",
    "predicted+buffer",
    "partial-tag+buffer",
  ];
  const records = await read(`${modes.map((mode) => `push ${mode}\n`).join("")}pop gap=3\n`);
  expect(records.map(({ size }) => size)).toEqual([0, 1, 2, 4, 5, 6, 0]);
  expect(records.at(-1)).toMatchObject({ op: "Pop", gap: 3 });
});

test("hints, pushes and pops survive both formats", async () => {
  const text = "push predicted+buffer gap=2\nr 40 4 gap=1 pc=400 way=3\ni 400 2 way=0\nw 80 8\npop\n";
  const folder = scratchFolder({ "a.trace": text });
  const { counts } = await convertTrace(join(folder, "a.trace"), join(folder, "b.cst"));
  await convertTrace(join(folder, "b.cst"), join(folder, "c.trace"));
  expect(readFileSync(join(folder, "c.trace"), "utf8")).toBe(text);
  expect(counts).toMatchObject({ pushes: 1, pops: 1 });
});

test.runIf(has("predicted"))(
  "a run from the binary format reads the PCs if its cache guesses by them",
  async () => {
    // Two lines of one set, each read from a PC of its own: only the PC tells which way is next.
    const text = "r 0 4 pc=420\nr 8000 4 pc=424\n".repeat(50);
    const folder = scratchFolder({ "a.trace": text });
    await convertTrace(join(folder, "a.trace"), join(folder, "a.cst"));
    const extraProbes = async (lookup, name) => {
      const config = { size: "32KiB", ways: 4, lineBytes: 32, lookup };
      return (await run(config, join(folder, name))).counts.extraProbes;
    };
    expect(await extraProbes(pc, "a.cst")).toBe(await extraProbes(pc, "a.trace"));
    expect(await extraProbes(pc, "a.cst")).toBeLessThan(10);
    expect(await extraProbes({ ...pc, source: "mru" }, "a.cst")).toBeGreaterThan(90);
  },
);

test.each(
  [
    ["r 0\npush phased\n", /line 2: the mode is "phased", but should be parallel, predicted, partial-tag, /],
    ["push\nr 0\n", /line 1: the mode is missing/],
    ["r 0\nr 0 way=255\n", /line 2: the way is "255"/],
    ["r 0\nr 0 way=1 way=1\n", /line 2: .*each at most once/],
    ["r 0\npop way=1\n", /line 2: .*gap=CYCLES or core=N, each at most once/],
  ].filter(has),
)("%j is refused", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test("the binary format refuses a mode that does not exist", async () => {
  const batch = new Batch(1);
  batch.add(Op.Push, 0, 0, 3);
  const chunks = [];
  for await (const chunk of encodeBinary([batch] as never)) chunks.push(chunk);
  await expect(collect((await traceOf(...chunks)).batches)).rejects.toThrow(/record 1: .*unknown mode 3/);
});

test.runIf(has("predicted"))(
  "each access of a reference has its hint, and none is left over for a later one",
  async () => {
    const hinted = `r 3e 4 way=1\n${"r 0 4 way=0\n".repeat(5000)}`;
    const { ways, warnings } = await load(hint, hinted, "r 0 4\n".repeat(5000));
    expect(ways).toEqual([2, 2, ...Array(5000).fill(1), ...Array(5000).fill(0)]);
    expect(warnings).toEqual([expect.stringMatching(/line 5002: .*way 0 is tried first.*4999 more/)]);
  },
);

test.each(
  [
    [hint, "# title\nr 0\nw 0\n", /line 2: .*no way=N.*cachesmith profile/],
    [hint, "r 0 way=1\nr 0 way=2\n", /line 2: the hint is way=2, but this cache has ways 0 to 1.*profile/],
    [pc, "i 0\nr 0\n", /line 2: .*no PC.*trace record/],
    [pc, `${"r 0\n".repeat(100_000)}r 0 pc=4\n`, /line 1: .*no PC/],
  ].filter(has),
)("a trace without what the lookup needs is an error (%#)", async (lookup, text, message) => {
  await expect(load(lookup, text)).rejects.toThrow(message);
});

test.runIf(has("predicted"))("fetches need no PC, and other caches need no hint in range", async () => {
  expect((await load(pc, "i 0\ni 4\n")).warnings).toEqual([]);
  expect(await load({}, "r 0 way=9\n")).toMatchObject({ ways: [0], warnings: [] });
});

test.runIf(has("switched"))("only a switched cache takes push and pop, and it misses them", async () => {
  const text = "push predicted gap=2\nr 0\npop gap=3\nr 0 gap=1\n";
  expect(await load({}, text)).toMatchObject({
    gaps: [2, 4],
    warnings: [expect.stringMatching(/line 1: .*push and pop records are passed over/)],
  });
  expect(await load({ kind: "switched" }, text)).toMatchObject({ gaps: [2, 0, 3, 1], warnings: [] });
  expect((await load({ kind: "switched" }, "r 0\n")).warnings).toEqual([
    expect.stringMatching(/runs as parallel/),
  ]);
});
