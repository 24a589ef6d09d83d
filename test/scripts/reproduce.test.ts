import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { resultsDocument } from "../../scripts/reproduce/document.js";
import { Lab } from "../../scripts/reproduce/lab.js";
import { readmeChart } from "../../scripts/reproduce/readme-chart.js";
import { compare } from "../../src/api/compare.js";
import { packagePath } from "../../src/common/package.js";
import { has, missing } from "../support/registered.js";

const limit = 4000;
const lab = new Lab(limit);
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

test.runIf(has("l2-steered"))("it has the figures of `compare`", async () => {
  const { designs } = await compare(["l2-plain", "l2-vsl"], ["gcc", "xz", "sort", "perl", "sqlite"], {
    limit,
  });
  const ratios = [...designs[1].runs.map((run) => run.ratios), designs[1].geometricMean];
  expect(rowOf(document, "Energy of `l2-vsl`, hp").slice(0, 6)).toEqual(
    ratios.map(({ energy }) => energy.toFixed(3)),
  );
});

test.runIf(has("variable-level"))("the committed page is still what a whole trace gives", async () => {
  const { designs } = await compare(["l2-plain", "l2-vsl"], ["gcc"]);
  const { energy, time } = designs[1].geometricMean;
  const figures = ["Energy of `l2-vsl`, hp", "Time of `l2-vsl`"].map((label) => rowOf(committed, label)[0]);
  expect(figures, "run `make reproduce`").toEqual([energy.toFixed(3), time.toFixed(3)]);
});

test("a setup alters the trace as it says", async () => {
  const whole = new Lab();
  const { counts } = await whole.run("l1-plain", "gcc-l1", { only: "reads" });
  expect([counts.reads > 0, counts.writes]).toEqual([true, 0]);
  const warm = await whole.run("l2-plain", "sqlite", { warm: true });
  expect([warm.counts.accesses, warm.counts.misses < 100]).toEqual([200_000, true]);
});

test.runIf(has("variable-level"))("the README's chart is an SVG file with no background", async () => {
  const svg = await readmeChart(lab);
  expect(svg).toMatch(
    /^<svg [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg"[\s\S]*geometric mean[\s\S]*<\/svg>\n$/,
  );
  expect(svg).not.toMatch(/<rect [^>]*fill="#/);
});
