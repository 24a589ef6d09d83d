import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { profile } from "../../src/api/profile.js";
import { run } from "../../src/api/run.js";
import { Regions, readFunctions } from "../../src/profile/regions.js";
import { choosePlan } from "../../techniques/switched/profile.js";
import { cachesmith, scratchFile, scratchFolder } from "../support/cli.js";

const cache = { size: "4KiB", ways: 4, lineBytes: 32, system: { memoryCycles: 10 } };
const hinted = { ...cache, lookup: { kind: "predicted", source: "hint" } };
const switched = { ...cache, lookup: { kind: "switched" } };
const banked = { ...cache, retention: { kind: "banks", banks: 4 } };

async function profiled(config, text, { name = "out.trace", ...options } = {}) {
  const folder = scratchFolder({ "in.trace": text });
  const out = join(folder, name);
  const summary = await profile(config, join(folder, "in.trace"), { out, ...options });
  return { summary, out, lines: readFileSync(out, "utf8").trimEnd().split("\n") };
}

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

test("functions get the modes that suit them, within 1% of the cycles", async () => {
  // One stays in a line. The other reads lines whose partial tags are alike, each in a set of its own.
  const aliases = [0, 1, 2, 3].flatMap((way) => [`${2 * way}020`, `${2 * way}040`]);
  const warm = aliases.map((address) => `r ${address} 1 pc=5100\n`).join("");
  const round = "r 60 1 pc=5000\n".repeat(2000) + "r 20 1 pc=5100\nr 40 1 pc=5100\n".repeat(1000);
  const symbols = scratchFile("app.nm", "0000000000005000 T stay\n0000000000005100 t hop(int, char)\n");
  const text = `push predicted gap=5\n${warm}${round.repeat(2)}`;
  const { summary, lines, out } = await profiled(switched, text, { symbols });
  const modes = Object.fromEntries(summary.regions.map(({ name, mode }) => [name, mode]));
  expect(modes).toEqual({ stay: expect.stringMatching(/\+buffer$/), "hop(int, char)": "predicted" });
  expect(lines.filter((line) => line.startsWith("r ")).length).toBe(8008);
  expect(lines.filter((line) => line.includes("gap"))).toEqual(["r 20 1 gap=5 pc=5100"]);
  expect(lines.filter((line) => line.startsWith("push")).length).toBeGreaterThan(2);

  const [ours, parallel] = [await run(switched, out), await run(cache, out)];
  expect(ours.cycles).toBeLessThanOrEqual(1.01 * parallel.cycles);
  expect(ours.counts.lineBufferHits).toBe(3998);
  expect(ours.energy.dynamicPj).toBeLessThan(parallel.energy.dynamicPj / 2);
});

test("a mode must be quick enough, and worth its pushes and pops", () => {
  const region = (visits, predicted, partial) => ({
    region: {},
    visits,
    byMode: [[1000, 100], predicted, partial, [1000, 200], [1000, 200], [1000, 200]].map(
      ([cycles, energyPj]) => ({ cycles, energyPj }),
    ),
  });
  const costs = [
    region(100, [1011, 10], [1000, 60]),
    region(1, [1006, 10], [1000, 60]),
    region(1, [1007, 10], [1000, 60]),
    region(2, [1000, 55], [1000, 60]),
  ];
  const { base, modes } = choosePlan(costs, { cycles: 4, energyPj: 3 });
  expect([base, ...modes.values()]).toEqual([2, 2, 1, 2, 2]);
});

test("a listing gives functions, and blocks fill the rest", () => {
  const listing =
    "\na.o:\n         U puts\n00002000 D data\n00001000 00000010 T sized\n00001000 W alias\n00001100 t open\n";
  const regions = new Regions(readFunctions(scratchFile("app.nm", listing)));
  const names = [0xfff, 0x100f, 0x1010, 0x1fff, 0x2000].map((pc) => regions.of(pc).name);
  expect(names).toEqual(["0x0", "sized", "0x1000", "open", "0x2000"]);
  expect(() => readFunctions(scratchFile("bad.nm", "00001000 T f\nr 40\n"))).toThrow(/line 2: .*nm -S/);
});

test.each(["banks.yaml", "banks.json"])("%s holds the most frequent successors, and runs", async (name) => {
  const text = `r 0\nr 100\n${"r 0\nr 200\nr 100\n".repeat(3)}`;
  const { summary, out } = await profiled(banked, text, { name });
  expect(summary).toMatchObject({ table: [[2], [0], [1], [0]], switches: 10, foreseen: 9 });
  const { config, counts } = await run(out, scratchFile("again.trace", text));
  expect(config.retention).toMatchObject({ source: "profile", table: summary.table });
  expect(counts.wakeStalls).toBe(1);
});

test.each([
  [cache, "r 0\n", {}, /nothing to profile/],
  [hinted, "i 0\nr 0\n", {}, /line 2: .*no PC/],
  [hinted, "i 0\n", { name: "out.yaml" }, /profile is a trace/],
  [hinted, "i 0\n", { symbols: "app.nm" }, /--symbols .* no effect/],
  [hinted, "i 0\n", { name: "in.trace" }, /also an input/],
  [switched, "r 0\n", {}, /no fetch and no PC/],
  [switched, "# nothing\n", {}, /empty/],
  [banked, "r 0\n", {}, /profile is a configuration/],
  [{ ...cache, retention: { kind: "banks", successors: 0 } }, "r 0\n", { name: "a.yaml" }, /no table/],
])("refusal %#", async (config, text, options, message) => {
  await expect(profiled(config, text, options)).rejects.toThrow(message);
});

test("symbols of another program are refused", async () => {
  const symbols = scratchFile("app.nm", "00001000 00000010 T main\n");
  await expect(profiled(switched, "i 109000\n", { symbols })).rejects.toThrow(/-no-pie/);
});

test("the command spares its inputs and an old output, and takes a pipe where one pass is enough", async () => {
  const cwd = scratchFolder({ "old.trace": "r 1", "wide.trace": "i 40\ni ffffffffffffff00\n" });
  writeFileSync(join(cwd, "cache.json"), JSON.stringify(banked));
  const hints = ["--set", "lookup.source=hint", "--out", "old.trace"];
  const outcomes = await Promise.all([
    cachesmith(["profile", "cache.json", "gcc-l1", "--out", "./cache.json"], { cwd }),
    cachesmith(["profile", "l1-predicted", "wide.trace", ...hints], { cwd }),
    cachesmith(["profile", "l1-predicted", "-", ...hints], { cwd, input: "i 40\n" }),
    cachesmith(["profile", "cache.json", "-", "--out", "new.yaml", "--json"], { cwd, input: "r 300\n" }),
  ]);
  expect(outcomes.map(({ status }) => status)).toEqual([2, 2, 2, 0]);
  expect(outcomes.map(({ stderr }) => stderr).join()).toMatch(
    /also an input.*line 2: .*addressBits.*only once/s,
  );
  expect(JSON.parse(outcomes[3].stdout)).toMatchObject({ format: "cachesmith-profile/1", switches: 1 });
  expect(readdirSync(cwd).sort()).toEqual(["cache.json", "new.yaml", "old.trace", "wide.trace"]);
  expect(readFileSync(join(cwd, "old.trace"), "utf8")).toBe("r 1");
});
