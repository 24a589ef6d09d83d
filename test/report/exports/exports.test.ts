import Papa from "papaparse";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { run } from "../../../src/api/run.js";
import { loadTechnology } from "../../../src/power/technology.js";
import { accelergyFiles } from "../../../src/report/exports/accelergy.js";
import { arraysCsv } from "../../../src/report/exports/arrays-csv.js";
import { mcpatXml } from "../../../src/report/exports/mcpat.js";
import { toResult } from "../../../src/result/result.js";
import { has } from "../../support/registered.js";

const steered = await run(has("l2-steered") ? "l2-steered" : "l2-plain", "sqlite", { limit: 20_000 });
const narrowWrites = await run(has("l1-lab") ? "l1-lab" : "l1-plain", "gcc-l1", {
  limit: 20_000,
  set: ["system.technology=32nm-lstp"],
});
const flipped = toResult(steered, loadTechnology("32nm-hp"), steered.trace, {
  ...steered,
  arrays: steered.arrays.map((array) =>
    array.kind === "flops" ? { ...array, flips: Math.floor(array.bitsWritten / 3) } : array,
  ),
});

test.each([
  ["levels", steered],
  ["writes of a few bytes", narrowWrites],
  ["flips", flipped],
])("with %s, Accelergy's counts times its table are each array's energy", (_, result) => {
  const files = accelergyFiles(result);
  const { action_counts: counts } = parse(files["action_counts.yaml"]);
  const { ERT } = parse(files["ERT.yaml"]);
  expect([counts.version, ERT.version]).toEqual([0.4, 0.4]);
  expect(new Set(counts.local.map(({ name }) => name)).size).toBe(result.arrays.length);
  for (const [index, component] of counts.local.entries()) {
    const { actions } = ERT.tables.find(({ name }) => name === component.name);
    const sum = (leaks) =>
      component.action_counts
        .filter(({ name }) => name.startsWith("leak") === leaks)
        .reduce(
          (pj, { name, counts }) => pj + counts * actions.find((action) => action.name === name).energy,
          0,
        );
    expect(sum(false)).toBeCloseTo(result.arrays[index].dynamicPj, 5);
    expect(sum(true)).toBeCloseTo(result.arrays[index].leakagePj, 5);
    expect(actions.every((action) => "arguments" in action)).toBe(true);
  }
});

test("McPAT gets the five statistics, and a name stays text", () => {
  const counts = { ...steered.counts, reads: 9, writes: 8, readMisses: 7, writeMisses: 6, writebacks: 5 };
  const xml = mcpatXml({ ...steered, counts, config: { ...steered.config, name: 'a"<&' } });
  expect(
    [...xml.matchAll(/<stat name="(\w+)" value="(\d+)"\/>/g)].map(([, name, n]) => `${name} ${n}`),
  ).toEqual(["read_accesses 9", "write_accesses 8", "read_misses 7", "write_misses 6", "conflicts 5"]);
  expect(xml).toContain('name="a&quot;&lt;&amp;"');
});

const readCsv = (result) => Papa.parse(arraysCsv(result), { header: true, skipEmptyLines: true }).data;

test("the CSV has every array, and its energies add up", () => {
  const lines = readCsv(steered);
  expect(lines.map((line) => line.array)).toEqual(steered.arrays.map(({ name }) => name));
  expect(lines.reduce((pj, line) => pj + Number(line.total_pj), 0)).toBeCloseTo(steered.energy.totalPj, 4);
});

test.each([
  ['a,"b"\nc', 'a,"b"\nc'],
  ["=1+1", "'=1+1"],
  ["@a\nb", "'@a\nb"],
])("a trace called %j stays text in the CSV", (name, cell) => {
  expect(readCsv({ ...steered, trace: { ...steered.trace, name } })[0].trace).toBe(cell);
});
