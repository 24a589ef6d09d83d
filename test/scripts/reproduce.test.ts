import { readdirSync, readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { parse } from "yaml";
import { resultsDocument } from "../../scripts/reproduce/document.js";
import { Lab, plainOf } from "../../scripts/reproduce/lab.js";
import { readmeChart } from "../../scripts/reproduce/readme-chart.js";
import { isHeldOut, programs, workloadSuite } from "../../scripts/reproduce/suite.js";
import { compare } from "../../src/api/compare.js";
import { run } from "../../src/api/run.js";
import { packagePath } from "../../src/common/package.js";
import { has, missing } from "../support/registered.js";

const limit = 4000;
const short = { warmup: 500, limit: 3500 };
// Bundled traces stand in for the workloads, which need not have been recorded.
const standIns = { bzip2: "xz", python: "perl", z3: "xz", gnugo: "perl", lame: "xz" };
const suite = {
  traceOf: (program, level) => (level === 1 ? "gcc-l1" : (standIns[program] ?? program)),
  windows: { whole: { limit }, first: short, second: short, resizing: short },
};
const lab = new Lab(suite);
afterAll(() => lab.close());
const document = await resultsDocument(lab);
const committed = readFileSync(packagePath("docs", "results.md"), "utf8");

const rowOf = (text, label) =>
  text
    .split("\n")
    .map((line) => line.split("|").map((cell) => cell.trim()))
    .find(([, name]) => name === label)
    .slice(2, -1);
const outline = (text) => text.match(/^#.*|^\| [^-|][^|]*/gm).map((line) => line.trim());

test("the page has the committed one's headings and rows, but for techniques that have been taken out", () => {
  if (missing.length === 0) expect(outline(document)).toEqual(outline(committed));
  else expect(outline(committed)).toEqual(expect.arrayContaining(outline(document)));
  expect(document).not.toMatch(/NaN|undefined|Infinity/);
});

test.runIf(has("l2-steered"))(
  "it has the figures of `compare`, with the held-out programs apart",
  async () => {
    const means = [];
    for (const heldOut of [false, true]) {
      const traces = programs
        .filter((name) => isHeldOut(name) === heldOut)
        .map((name) => suite.traceOf(name, 2));
      const { designs } = await compare(["l2-plain", "l2-vsl"], traces, { limit });
      means.push(designs[1].geometricMean.energy.toFixed(3));
    }
    expect(means[0]).not.toBe(means[1]);
    const [, , energy] = rowOf(document, "`l2-vsl`, whole traces");
    expect(energy).toBe(means.join(" / "));
  },
);

test.runIf(has("l2-steered"))("the committed page is still what the bundled traces give", async () => {
  const { designs } = await compare(["l2-plain", "l2-steered"], ["gcc", "xz", "sort", "perl", "sqlite"]);
  const { energy, time } = designs[1].geometricMean;
  const figures = rowOf(committed, "`l2-steered` over `l2-plain`");
  expect(figures, "run `make reproduce`").toEqual([time.toFixed(3), energy.toFixed(3)]);
});

test("a window is what `run` gives with its warm-up and limit", async () => {
  const { cycles, counts } = await run("l1-plain", "gcc-l1", { only: "data", ...short });
  expect(await lab.run("l1-plain", "gcc-l1", { only: "data" })).toMatchObject({ cycles, counts });
});

test("a setup alters the trace as it says", async () => {
  const { counts } = await lab.run("l1-plain", "gcc-l1", { only: "reads" });
  expect([counts.reads, counts.writes]).toEqual([short.limit, 0]);
});

test("a preset is held against the plain one with its requester", () => {
  expect(["l1-drowsy", "l2-vsl", "l2-vsl-overlap"].map(plainOf)).toEqual([
    "l1-plain",
    "l2-plain",
    "l2-plain-overlap",
  ]);
});

test("no search or profile sees a held-out program", async () => {
  const searched = programs.filter((name) => !isHeldOut(name));
  const allowed = searched.flatMap((name) => [name, workloadSuite.traceOf(name, 2)]);
  for (const file of readdirSync(packagePath("sweeps"))) {
    const { traces } = parse(readFileSync(packagePath("sweeps", file), "utf8"));
    expect(allowed, file).toEqual(expect.arrayContaining(traces));
  }
  const pairs = await lab.againstPlain("l2-plain", { searching: true });
  expect(pairs.map(({ ours }) => ours.trace.name)).toEqual(searched);
  if (has("active-banks")) expect(rowOf(document, "Banks, profile")[1]).toMatch(/^[\d.]+ \/ -$/);
});

test.runIf(has("variable-level"))("the README's chart is an SVG file with no background", async () => {
  const svg = await readmeChart(lab);
  expect(svg).toMatch(
    /^<svg [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg"[\s\S]*geometric mean[\s\S]*<\/svg>\n$/,
  );
  expect(svg).not.toMatch(/<rect [^>]*fill="#/);
});
