import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { convertTrace, reprice, run } from "../../src/index.js";
import { fieldsOf } from "./observe.js";
import { lost, readJson, storedFiles } from "./pinned.js";

test.each(["cache.yaml", "config.json", "swept/best.yaml"])(
  "the configuration %s opens whole",
  async (name) => {
    const path = join(storedFiles(), name);
    const { config } = await run(path, "gcc-l1", { limit: 10 });
    const inBytes = readFileSync(path, "utf8").replace(/(\d+)KiB/g, (_all, count) => `${count * 1024}`);
    expect(config).toMatchObject(parse(inBytes));
  },
);

test.each(["result.json", "result-data-only.json"])("%s opens whole", async (name) => {
  const path = join(storedFiles(), name);
  const { config, trace, cycles, counts, arrays } = readJson(path);
  const now = await reprice(path);
  const activity = arrays.map(({ dynamicPj, leakagePj, totalPj, ...counted }) => counted);
  expect(now).toMatchObject({ config, trace, cycles, counts, arrays: activity });
  expect(now.energy.totalPj).toBeGreaterThan(0);
});

test.each(["trace.cst", "trace.trace"])("%s gives every record", async (name) => {
  const folder = storedFiles();
  await convertTrace(join(folder, name), join(folder, "again.trace"));
  const records = (file) => readFileSync(join(folder, file), "utf8").match(/^[^#\n].*/gm);
  expect(records("again.trace")).toEqual(records("trace.trace"));
});

test("a sweep goes on in the release's folder, keeps its store, and finds the same points", async () => {
  const folder = storedFiles();
  const out = join(folder, "swept");
  const entries = () =>
    readdirSync(join(out, "store"))
      .filter((name) => name.endsWith(".json"))
      .map((name) => readFileSync(join(out, "store", name), "utf8"));
  const headings = () =>
    ["points.csv", "runs.csv"].flatMap((name) =>
      readFileSync(join(out, name), "utf8")
        .split(/\r?\n/)[0]
        .split(",")
        .map((heading) => `${name}: ${heading}`),
    );
  const before = { result: readJson(out, "sweep.json"), entries: entries(), headings: headings() };

  // The built library, since a sweep starts its workers from there.
  const { sweep } = await import("../../dist/src/index.js");
  await sweep(join(folder, "sweep.yaml"), { out, maxSlowdown: 0.05, jobs: 1 });

  const [then, now] = [before.result, readJson(out, "sweep.json")];
  const essence = ({ id, settings, config, runs }) => ({ id, settings, config, counts: runs[0].counts });
  expect(now.points.map(essence)).toMatchObject(then.points.map(essence));
  expect(now.traces).toMatchObject(then.traces);
  expect(lost(fieldsOf([then]), fieldsOf([now]))).toEqual([]);
  expect(lost(before.headings, headings())).toEqual([]);
  expect(lost(before.entries, entries())).toEqual([]);
});
