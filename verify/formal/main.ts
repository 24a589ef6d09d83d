import { availableParallelism } from "node:os";
import pLimit from "p-limit";
import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { isValidConfig } from "../../src/config/resolve.js";
import { subjectOf } from "../subject.js";
import { configurations } from "./configurations.js";
import { catchFault, faults } from "./faults.js";
import { type Finding, prove } from "./prove.js";

const flags = yargs(hideBin(process.argv))
  .usage("Proves the properties of small caches, and shows that each fails in a broken one.")
  .options({
    only: { type: "string", default: "", describe: "Only the checks whose heading matches this pattern" },
    depth: { type: "number", describe: "Search this many cycles from reset, in place of induction" },
    jobs: { type: "number", default: availableParallelism(), describe: "Solvers at a time" },
  })
  .version(false)
  .strict()
  .parseSync();

interface Check {
  heading: string;
  run(): Promise<Finding[]>;
}

/** A cache whose technique has been taken out is left out, and says so. */
function isBuilt([heading, { config }]: [string, { config: object }]): boolean {
  const valid = isValidConfig(config);
  if (!valid) console.log(`${heading}\n  left out: this project refuses its configuration`);
  return valid;
}

const checks: Check[] = [
  ...Object.entries(configurations)
    .filter(isBuilt)
    .map(([heading, { config, depth, cover }]) => ({
      heading,
      run: () => prove(subjectOf(heading, config), { cover, depth: flags.depth ?? depth }),
    })),
  ...Object.entries(faults)
    .filter(isBuilt)
    .map(([label]) => ({
      heading: `broken: ${label}`,
      run: async () => [await catchFault(label)],
    })),
].filter(({ heading }) => new RegExp(flags.only).test(heading));

const passes = await pLimit(flags.jobs).map(checks, async ({ heading, run }) => {
  const findings = await run();
  console.log(
    [heading, ...findings.map(({ label, verdict }) => `  ${label.padEnd(30)}${verdict}`)].join("\n"),
  );
  return findings.every(({ good }) => good);
});

const passed = passes.filter(Boolean).length;
console.log(
  checks.length > 0 ? `${passed} of ${checks.length} checks pass.` : `No heading matches "${flags.only}".`,
);
if (passed === 0 || passed < checks.length) process.exitCode = 1;
