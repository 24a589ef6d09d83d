import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { compare } from "../../src/api/compare.js";
import { run } from "../../src/api/run.js";
import { sweep } from "../../src/api/sweep.js";
import { packagePath } from "../../src/common/package.js";
import { cachesmith, scratchFolder } from "../support/cli.js";
import { has } from "../support/registered.js";
import { mixedSweep, outputs, startSweep } from "./support.js";

const small = { size: "4KiB", ways: 2, lineBytes: 64 };
const records = Array.from(
  { length: 9000 },
  (_, i) => `${"rw"[i % 2]} ${((i * 52) % 9000).toString(16)} 24\n`,
);

/** Sweeps in a folder, and also gives the line that says how much was stored. */
async function sweepIn(folder, file, options = {}) {
  writeFileSync(join(folder, "s.yaml"), typeof file === "string" ? file : JSON.stringify(file));
  const said = [];
  const onProgress = (line) => said.push(line);
  const result = await sweep(join(folder, "s.yaml"), {
    out: join(folder, "out"),
    jobs: 1,
    onProgress,
    ...options,
  });
  return { ...result, plan: said[0] };
}

test.runIf(has("variable-level"))(
  "each point has the figures and the banked baseline that compare gives it",
  async () => {
    const folder = scratchFolder({ "own.trace": records.join("") });
    const window = { warmup: 1500, limit: 6000, flushAtEnd: true };
    const vary = { levels: [false, { count: 3, controller: { interval: 256 } }], lineBytes: [32, 64] };
    const { points, baselines } = await sweepIn(folder, {
      base: small,
      traces: ["sort", "own.trace"],
      vary,
      ...window,
    });
    expect(baselines.map(({ banks }) => banks)).toEqual([1, 4]);
    expect(points).toHaveLength(4);
    for (const point of points) {
      const { designs } = await compare([small, point.config], ["sort", join(folder, "own.trace")], window);
      expect(point.mean.ratios).toEqual(designs[1].geometricMean);
      expect(point.runs).toEqual(
        designs[1].runs.map(({ result: { cycles, counts, energy, pricing }, ratios }) => ({
          cycles,
          counts,
          energy,
          pricing,
          ratios,
        })),
      );
    }
  },
);

test("the bound decides the best design, whose file gives its figures again", async () => {
  const folder = scratchFolder();
  const file = {
    base: "l2-plain",
    traces: ["gcc"],
    limit: 5000,
    vary: { size: ["16KiB", "512KiB", "1MiB"] },
  };
  expect((await sweepIn(folder, file)).best).toBe(1);
  const bounded = await sweepIn(folder, file, { maxSlowdown: 0 });
  expect(bounded.best).toBe(2);
  const again = await run(join(folder, "out/best.yaml"), "gcc", { limit: 5000 });
  expect(again.energy).toEqual(bounded.points[1].runs[0].energy);

  writeFileSync(join(folder, "out/best.yaml"), "# mine");
  await expect(sweepIn(folder, file)).rejects.toThrow("best.yaml has been edited");
  expect((await sweepIn(folder, file, { maxSlowdown: -0.5, force: true })).best).toBeNull();
  expect(existsSync(join(folder, "out/best.yaml"))).toBe(false);
});

test("the store goes by content, and a damaged entry is computed again", async () => {
  const table = readFileSync(packagePath("data", "sram-cacti7.csv"), "utf8");
  const folder = scratchFolder({
    "a.trace": records.join(""),
    "b.trace": `# same\n${records.join("")}`,
    "t.csv": table,
  });
  const base = { ...small, system: { technology: "t.csv#32nm-hp" } };
  const file = { base, traces: ["a.trace"], vary: { ways: [1, 2, 4] } };
  const planOf = async (changes) => (await sweepIn(folder, { ...file, ...changes })).plan;
  expect(await planOf({})).toBe("3 runs: 0 stored, 3 to do");
  const first = outputs(join(folder, "out"));

  const [cut, altered] = readdirSync(join(folder, "out/store")).map((name) =>
    join(folder, "out/store", name),
  );
  writeFileSync(cut, readFileSync(cut, "utf8").slice(0, 100));
  writeFileSync(altered, readFileSync(altered, "utf8").replace('"cycles":', '"cycles":1'));
  expect(await planOf({})).toBe("3 runs: 1 stored, 2 to do");
  expect(outputs(join(folder, "out"))).toEqual(first);

  expect(await planOf({ traces: ["b.trace"], vary: { ways: [8, 4] } })).toBe("3 runs: 2 stored, 1 to do");
  expect(await planOf({ warmup: 1 })).toContain(" 0 stored");
  writeFileSync(join(folder, "a.trace"), records.with(8999, "r 0 8\n").join(""));
  expect(await planOf({})).toContain(" 0 stored");
  writeFileSync(join(folder, "t.csv"), table.replace(/^32,hp,\d+,\d+,\d+\.\d+/gm, "$&1"));
  expect(await planOf({})).toContain(" 0 stored");
});

test("points that fail are reported, and the rest are written", async () => {
  const cwd = scratchFolder({ "s.yaml": mixedSweep });
  const { status, stdout } = await cachesmith(["sweep", "s.yaml"], { cwd });
  expect(status).toBe(3);
  expect(stdout).toContain("6 combinations on gcc and sort: 3 designs run, 3 failed.");
  expect(stdout).toMatch(/points 4, 5 and 6 +gcc, line 1: .*addressBits is 20/);

  const files = outputs(join(cwd, "sweep-out/s"));
  const rows = (name) => Papa.parse(files[name].trim(), { header: true, dynamicTyping: true }).data;
  const { points, best } = JSON.parse(files["sweep.json"]);
  expect(
    rows("points.csv").map((row) => [row.ways, row.energy_delay_ratio, row.best, !!row.failure]),
  ).toEqual([
    ...points.map(({ id, config, mean }) => [config.ways, mean.ratios.energyDelay, id === best, false]),
    ...[1, 2, 4].map((ways) => [ways, null, null, true]),
  ]);
  expect(rows("runs.csv").map((row) => row.cycles)).toEqual(
    points.flatMap(({ runs }) => runs.map((one) => one.cycles)),
  );
  for (const text of ["Pareto front</text>", `Point ${best} has the lowest`, "addressBits is 20"])
    expect(files["report.html"]).toContain(text);
});

test("a sweep that is killed, and then stopped, resumes to the same bytes", async () => {
  const hitCycles = Array.from({ length: 20 }, (_, i) => i + 1);
  const cwd = scratchFolder({
    "s.yaml": JSON.stringify({ base: small, traces: ["gcc"], vary: { hitCycles } }),
  });
  const flags = ["s.yaml", "--jobs", "1", "--out", "cut"];
  const scratches = () => readdirSync(join(cwd, "cut/store")).filter((name) => !name.endsWith(".json"));
  const killed = await startSweep(flags, "runs done", { cwd });
  killed.child.kill("SIGKILL");
  await killed.child;
  expect(scratches()).toHaveLength(1);

  const stopped = await startSweep(flags, "runs done", { cwd });
  stopped.child.kill("SIGINT");
  expect(await stopped.child).toMatchObject({ exitCode: 130, stderr: expect.stringContaining("Stopped.") });
  expect(scratches()).toEqual([]);

  const { stderr } = await cachesmith(["sweep", ...flags], { cwd });
  expect(Number(/20 runs: (\d+) stored, [1-9]\d* to do/.exec(stderr)[1])).toBeGreaterThanOrEqual(4);
  await cachesmith(["sweep", "s.yaml", "--jobs", "2", "--out", "whole"], { cwd });
  expect(outputs(join(cwd, "cut"))).toEqual(outputs(join(cwd, "whole")));
});

test("--verify co-simulates the best design, on a trace that can be read only once", async () => {
  const cwd = scratchFolder({
    "s.yaml": JSON.stringify({ base: small, traces: ["-"], vary: { ways: [1, 4] } }),
  });
  const words = ["sweep", "s.yaml", "--verify", "--sim", "icarus", "--max-slowdown", "50%", "--json"];
  const { status, stdout } = await cachesmith(words, { cwd, input: records.slice(0, 200).join("") });
  const { points, best, verified, maxSlowdown } = JSON.parse(stdout);
  const { config, runs } = points[best - 1];
  expect([status, maxSlowdown]).toEqual([0, 0.5]);
  expect(verified).toMatchObject([
    { config, cycles: runs[0].cycles, simulators: [{ name: "icarus", match: true }] },
  ]);
});

test.each([
  [["--max-slowdown", "1"], "must be a percentage, such as 1%"],
  [["--jobs", "0"], "--jobs must be a whole number"],
  [["--sim", "icarus"], "no effect without --verify"],
  [["--out", "s.yaml"], "cannot be written"],
])("%j is refused", async (flags, message) => {
  const cwd = scratchFolder({ "s.yaml": mixedSweep });
  const { status, stderr } = await cachesmith(["sweep", "s.yaml", ...flags], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
