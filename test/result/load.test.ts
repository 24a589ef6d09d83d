import { expect, test } from "vitest";
import { run } from "../../src/api/run.js";
import { presets } from "../../src/config/presets.js";
import { loadResult } from "../../src/result/load.js";
import { readEntry, writeEntry } from "../../src/sweep/store.js";
import { scratchFile, scratchFolder } from "../support/cli.js";

const result = await run("l2-plain", "sqlite", { limit: 1000 });
const save = (value) => scratchFile("r.json", JSON.stringify(value, null, 2));
const edited = (edit) => {
  const copy = structuredClone(result);
  edit(copy);
  return save(copy);
};

test.each(Object.keys(presets))("a result of %s loads as it was saved", async (preset) => {
  const saved = await run(preset, "gcc-l1", { limit: 1000, warmup: 10, packPages: true });
  expect(loadResult(save(saved))).toEqual(saved);
});

test("flips are kept, and what a co-simulation adds is not", () => {
  const path = edited((copy) => {
    copy.arrays.at(-1).flips = 7;
    copy.simulators = [{ name: "icarus", match: true }];
  });
  expect(loadResult(path).arrays.at(-1).flips).toBe(7);
  expect(loadResult(path)).not.toHaveProperty("simulators");
});

test("a count that is newer than the result is 0", () => {
  const path = edited((copy) => delete copy.counts.wakeStalls);
  expect(loadResult(path).counts).toEqual({ ...result.counts, wakeStalls: 0 });
});

test("what a later version adds to the counts, the trace or an array is kept", () => {
  const later = { counts: { ...result.counts, teleports: 3 }, trace: { ...result.trace, planet: "Mars" } };
  const arrays = result.arrays.map((array) => ({ ...array, tremors: 2 }));
  expect(loadResult(save({ ...result, ...later, arrays, novelty: {} }))).toEqual({
    ...result,
    ...later,
    arrays,
  });
});

test("a later version's configuration key is left out, with a warning", () => {
  const warnings = [];
  const path = edited((copy) => {
    copy.config.system.tilt = 2;
  });
  expect(loadResult(path, (message) => warnings.push(message))).toEqual(result);
  expect(warnings).toEqual([
    expect.stringMatching(/r.json:\d+: config: this version does not know "system.tilt"/),
  ]);
});

test("a stored run of a sweep gets its newer counts too", () => {
  const store = scratchFolder();
  writeEntry(store, store, "key", { run: { counts: { misses: 5, teleports: 3 } }, warnings: [] });
  expect(readEntry(store, "key").run.counts).toMatchObject({ misses: 5, teleports: 3, wakeStalls: 0 });
});

test.each([
  [(r) => (r.counts.misses = 0.5), /counts.misses: must be a whole number from 0/],
  [(r) => (r.format = "cachesmith-result/2"), /r.json:2: format: .* this version reads cachesmith-result\/1/],
  [(r) => (r.format = "cachesmith-comparison/1"), /so this is not a saved result/],
  [(r) => delete r.format, /r.json: format: is missing, so this is not a saved result/],
  [(r) => delete r.config, /config: is missing/],
  [(r) => (r.config.ways = 0), /r.json:7: config: ways: must be/],
  [(r) => (r.cycles = "12"), /r.json:\d+: cycles: must be a whole number from 0, not "12"/],
  [(r) => delete r.counts.misses, /r.json:\d+: counts.misses: is missing/],
  [(r) => (r.arrays[1].reads = -1), /r.json:\d+: arrays.1.reads: must be a whole number from 0, not -1/],
  [(r) => (r.arrays[1].rows = 0), /arrays.1.rows: must be a whole number from 1/],
  [(r) => (r.energy.totalPj = -1), /energy.totalPj: must be a number from 0/],
  [(r) => (r.arrays[1].name = r.arrays[0].name), /arrays.1.name: .* comes twice/],
  [(r) => (r.simulators = [{ match: false }]), /RTL and model differed/],
])("a damaged result is refused where it is wrong (%#)", (edit, message) => {
  expect(() => loadResult(edited(edit))).toThrow(message);
});

test("a file that is cut short or absent is refused", () => {
  expect(() => loadResult(scratchFile("r.json", '{\n"format": '))).toThrow("r.json:2: is not valid JSON");
  expect(() => loadResult("absent.json")).toThrow("absent.json: cannot be read as a result");
});
