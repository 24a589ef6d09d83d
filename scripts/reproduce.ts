/**
 * Runs the bundled traces, prints our figures beside the published ones, and writes them to docs/.
 * Usage: npx jiti scripts/reproduce.ts
 */
import { writeFileSync } from "node:fs";
import { createJiti } from "jiti";
import { packagePath } from "../src/package.js";

// By default jiti puts a proxy around every module, which makes the model many times slower.
const jiti = createJiti(import.meta.url, { interopDefault: false });
const { Lab } = await jiti.import<typeof import("./reproduce/lab.js")>("./reproduce/lab.js");
const { resultsDocument } =
  await jiti.import<typeof import("./reproduce/document.js")>("./reproduce/document.js");
const { readmeChart } = await jiti.import<typeof import("./reproduce/readme-chart.js")>(
  "./reproduce/readme-chart.js",
);

const lab = new Lab();
const [results, chart] = [await resultsDocument(lab), await readmeChart(lab)];
writeFileSync(packagePath("docs", "results.md"), results);
writeFileSync(packagePath("docs", "images", "energy.svg"), chart);
process.stdout.write(results);
process.stderr.write("\nWrote docs/results.md and docs/images/energy.svg\n");
