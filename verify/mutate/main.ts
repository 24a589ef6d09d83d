import { availableParallelism } from "node:os";
import pLimit from "p-limit";
import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { inFolder } from "../subject.js";
import { mutantsOf, sample } from "./mutants.js";
import { mutatedSubjects } from "./subjects.js";
import { tryMutant } from "./trial.js";
import { type Outcome, readSurvivors, recordProblems, scoreProblems, tally } from "./verdict.js";

const flags = yargs(hideBin(process.argv))
  .usage("Puts faults into the Verilog, one at a time, and checks that co-simulation finds them.")
  .options({
    count: { type: "number", default: 600, describe: "Mutants to try" },
    seed: { type: "number", default: 1, describe: "Chooses the sample" },
    skip: {
      type: "number",
      default: 0,
      describe: "Leave out the sample's first mutants, to run it in parts",
    },
    only: { type: "string", default: "", describe: "Only mutants whose 'module: new line' matches this" },
    jobs: { type: "number", default: availableParallelism(), describe: "Simulations at a time" },
  })
  .version(false)
  .strict()
  .parseSync();

const survivors = readSurvivors();
const all = mutantsOf(mutatedSubjects());
const wanted = all.filter(({ module, to }) => new RegExp(flags.only).test(`${module}: ${to}`));
const chosen = sample(wanted, flags.count, flags.seed).slice(flags.skip);
const limit = pLimit(flags.jobs);

console.log(`Trying ${chosen.length} of ${all.length} mutants, seed ${flags.seed}`);
const outcomes = await inFolder([], async (builds): Promise<Outcome[]> => {
  // No mutant's build is of use again, so they stay out of the user's cache.
  process.env.CACHESMITH_CACHE = builds;
  return limit.map(chosen, async (mutant) => {
    const fate = await tryMutant(mutant);
    console.log(`${fate}: ${mutant.module}: ${mutant.from}  =>  ${mutant.to}`);
    return { mutant, fate };
  });
});

const modules = [...new Set(chosen.map(({ module }) => module))].sort();
const total = tally(outcomes, survivors);
const rows = modules.map((module) => {
  const own = outcomes.filter(({ mutant }) => mutant.module === module);
  return [module, tally(own, survivors)];
});
console.table({ ...Object.fromEntries(rows), total });
console.log(`${((100 * total.killed) / total.compiled).toFixed(1)}% of the mutants that compile died.`);

const problems = [...recordProblems(outcomes, all, survivors), ...scoreProblems(total)];
for (const problem of problems) console.error(`\n${problem}`);
if (problems.length > 0) process.exitCode = 1;
