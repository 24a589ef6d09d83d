import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compare, convertTrace, cosim, generate, profile, reprice, run } from "../../src/index.js";
import { reportResult } from "../../src/report/result.js";
import { cachesmith, scratchFolder } from "../support/cli.js";
import { fixedSweep, modelOnly } from "./support.js";

const limit = 2000;
const shape = { size: "1KiB", ways: 4, lineBytes: 32 };
const highest = "export const choose = (ways) => 31 - Math.clz32(ways);\n";

test("its counters and its state are in the result, and it is compared like any other", async () => {
  const cache = join(scratchFolder(modelOnly), "caches/fixed.yaml");
  const result = await run(cache, "gcc-l1", { limit, set: ["from=1"] });
  const { picks, misses } = result.counts;
  expect(picks).toBe(misses - 32);
  const array = result.arrays.find(({ name }) => name === "picked");
  expect(array).toMatchObject({ rows: 2, bits: 5, writes: picks, bitsWritten: 5 * picks });
  expect(array.dynamicPj * array.leakagePj).toBeGreaterThan(0);
  expect(reportResult(result)).toMatch(new RegExp(`lines, fixed from 1\n.*Ways picked +${picks}\n`, "s"));
  const { designs } = await compare([cache, { ...shape, banks: 2 }], ["gcc-l1"], { limit });
  expect(designs.map(({ banks, runs }) => [banks, "picks" in runs[0].result.counts])).toEqual([
    [2, true],
    [2, false],
  ]);
  for (const needsVerilog of [generate(cache, { out: scratchFolder() }), cosim(cache, "gcc-l1")])
    await expect(needsVerilog).rejects.toThrow("fixed has a model and no Verilog");
});

test("every way of naming it gives the same cache", async () => {
  const keys = { ...shape, replacement: "fixed" };
  const cwd = scratchFolder({
    ...modelOnly,
    "caches/script.ts": `export default ${JSON.stringify({ ...keys, plugins: ["../lib/typed.ts"] })};`,
    "lib/typed.ts": 'import fixed from "./fixed.mjs";\nconst all: object[] = [fixed];\nexport default all;\n',
    "caches/package.yaml": JSON.stringify({ ...keys, plugins: ["a-policy"] }),
    "node_modules/a-policy/package.json": '{ "type": "module", "exports": { "import": "./main.js" } }',
    "node_modules/a-policy/main.js": 'export { default } from "../../lib/fixed.mjs";',
  });
  const { counts } = await run({ ...keys, plugins: [join(cwd, "lib/fixed.mjs")] }, "gcc-l1", { limit });
  for (const cache of ["caches/script.ts", "caches/package.yaml"])
    expect((await run(join(cwd, cache), "gcc-l1", { limit })).counts).toEqual(counts);
  const set = ["plugins=[./lib/fixed.mjs]", "size=1KiB", "from=null"].flatMap((one) => ["--set", one]);
  const { stdout } = await cachesmith(["run", "l1-fixed", "gcc-l1", "--limit", "2000", ...set, "--json"], {
    cwd,
  });
  expect(JSON.parse(stdout).counts).toEqual(counts);
});

test("a program that goes on sees an edit", async () => {
  const cwd = scratchFolder(modelOnly);
  const missesNow = async () =>
    (await run(join(cwd, "caches/fixed.yaml"), "gcc-l1", { limit })).counts.misses;
  const before = await missesNow();
  writeFileSync(join(cwd, "lib/choice.mjs"), highest);
  expect(await missesNow()).not.toBe(before);
});

test("a sweep runs it on threads, and again after an edit of what it imports", async () => {
  const cwd = scratchFolder({ ...modelOnly, "s.yaml": fixedSweep });
  const sweep = async () =>
    (await cachesmith(["sweep", "s.yaml", "--out", "out", "--jobs", "1"], { cwd })).stderr;
  expect(await sweep()).toContain("0 stored, 2 to do");
  const { counts } = await run(join(cwd, "out/best.yaml"), "gcc-l1", { limit });
  expect(readFileSync(join(cwd, "out/runs.csv"), "utf8")).toMatch(
    new RegExp(`,picks\n.*,${counts.picks}\n`, "s"),
  );
  expect(await sweep()).toContain("2 stored, 0 to do");
  writeFileSync(join(cwd, "lib/choice.mjs"), highest);
  expect(await sweep()).toContain("0 stored, 2 to do");
});

test("a sweep has plug-ins in a section and among what it varies", async () => {
  const cwd = scratchFolder({
    ...modelOnly,
    "sweeps/s.yaml": JSON.stringify({
      base: shape,
      baseline: { ...shape, plugins: ["../lib/fixed.mjs"], replacement: "fixed" },
      vary: [{ ways: [2] }, { plugins: [["../lib/fixed.mjs"]], replacement: ["fixed"] }],
      traces: ["gcc-l1"],
      limit,
    }),
  });
  const { points } = JSON.parse((await cachesmith(["sweep", "sweeps/s.yaml", "--json"], { cwd })).stdout);
  expect(points.map(({ mean }) => mean.ratios.time === 1)).toEqual([false, true]);
});

test("a saved result opens whole, and runs no plug-in", async () => {
  const cwd = scratchFolder(modelOnly);
  const result = await run(join(cwd, "caches/fixed.yaml"), "gcc-l1", { limit });
  const [saved, mark] = [join(cwd, "run.json"), join(cwd, "ran")];
  writeFileSync(saved, JSON.stringify(result));
  writeFileSync(join(cwd, "lib/fixed.mjs"), `require("node:fs").writeFileSync(${JSON.stringify(mark)}, "");`);
  expect(await reprice(saved)).toEqual(result);
  expect(existsSync(mark)).toBe(false);
  rmSync(join(cwd, "lib"), { recursive: true });
  const cheaper = await reprice(saved, { set: ["system.technology=22nm-lstp"] });
  expect(cheaper.energy.totalPj).toBeLessThan(result.energy.totalPj);
  await expect(reprice(saved, { set: ["from=1"] })).rejects.toThrow("was run with from 0, not 1");
});

test("its files are inputs", async () => {
  const cwd = scratchFolder({ ...modelOnly, "lib/fixed.v.hbs": "// body" });
  const options = { through: join(cwd, "caches/fixed.yaml"), force: true, to: "native" };
  for (const file of ["lib/fixed.mjs", "lib/choice.mjs", "lib/fixed.v.hbs"])
    await expect(convertTrace("gcc-l1", join(cwd, file), options)).rejects.toThrow("is also an input");
});

test("its profile writes hints", async () => {
  const cwd = scratchFolder({
    "last.mjs": `export default {
      name: "last", apiVersion: 1,
      profile: () => ({
        annotate: async (context) => ({
          summary: { kind: "last" },
          records: context.editedPass((records, index) => records.setHints(index, ["last"]) ?? index > 0),
        }),
        report: () => "",
      }),
    };`,
  });
  const [cache, out] = [{ ...shape, plugins: [join(cwd, "last.mjs")] }, join(cwd, "out.trace")];
  const records = [1, 2].map((address) => ({ op: "read", address, gap: 2 }));
  expect(await profile(cache, records, { out })).toMatchObject({ kind: "last" });
  expect(readFileSync(out, "utf8")).toMatch(/^r 2 1 gap=4 hint=last$/m);
});
