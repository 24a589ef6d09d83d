import { writeFileSync } from "node:fs";
import { packagePath } from "../../src/common/package.js";
import { resultsDocument } from "./document.js";
import { Lab } from "./lab.js";
import { readmeChart } from "./readme-chart.js";
import { workloadSuite } from "./suite.js";

const lab = new Lab(workloadSuite);
const [results, chart] = [await resultsDocument(lab), await readmeChart(lab)];
lab.close();
writeFileSync(packagePath("docs", "results.md"), results);
if (chart) writeFileSync(packagePath("docs", "images", "energy.svg"), chart);
process.stdout.write(results);
process.stderr.write(`\nWrote docs/results.md${chart ? " and docs/images/energy.svg" : ""}\n`);
