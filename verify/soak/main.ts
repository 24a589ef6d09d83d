import { availableParallelism } from "node:os";
import { Piscina } from "piscina";
import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { soakConfigs } from "./configurations.js";
import { summarize } from "./summary.js";
import type { Outcome, Trial } from "./trial.js";

const fullSoak = { configurations: 200, accesses: 20_000_000 };

/** Builds take most of the time, so most configurations get a short run, and one in this many a long one. */
const longEvery = 11;
const shortRun = 15_000;

const flags = yargs(hideBin(process.argv))
  .usage(
    "Co-simulates random caches on random traces, with stalls, faults and resets, and measures line coverage.",
  )
  .options({
    seed: { type: "number", default: 1, describe: "Chooses the caches and all that happens to them" },
    scale: {
      type: "number",
      default: 1,
      describe: "1 is 200 caches and 20 million accesses. From 1 up, every line must be covered",
    },
    accesses: { type: "number", describe: "Accesses for each cache, in place of its share" },
    only: { type: "number", array: true, describe: "Run only the caches of these numbers" },
    jobs: { type: "number", default: availableParallelism(), describe: "Caches at a time" },
  })
  .check(({ seed, scale, accesses = 1, jobs, only = [] }) => {
    if (![scale, accesses, jobs].every((value) => value > 0))
      return "--scale, --accesses and --jobs must be above 0.";
    return (
      [seed, jobs, ...only].every((value) => Number.isInteger(value) && value >= 0) ||
      "--seed, --jobs and --only must be whole numbers."
    );
  })
  .version(false)
  .strict()
  .parseSync();

const count = Math.ceil(fullSoak.configurations * flags.scale);
const longRuns = Math.ceil(count / longEvery);
const longRun = (fullSoak.accesses * flags.scale - shortRun * (count - longRuns)) / longRuns;
const numbers = flags.only ?? Array.from({ length: count }, (_, number) => number);
const configs = soakConfigs(flags.seed, Math.max(0, ...numbers) + 1);
const trials = numbers.map(
  (number): Trial => ({
    seed: flags.seed,
    number,
    config: configs[number],
    accesses: flags.accesses ?? (number % longEvery === 0 ? longRun : shortRun),
  }),
);

// The model and the checks take about as long as the simulator, so each job has its own thread.
const pool = new Piscina<Trial, Outcome>({
  filename: new URL("trial.js", import.meta.url).href,
  minThreads: flags.jobs,
  maxThreads: flags.jobs,
  // Predictions live until the simulator has caught up, and with less room they would be copied many times.
  resourceLimits: { maxYoungGenerationSizeMb: 96 },
});
const start = performance.now();
const outcomes = await Promise.all(
  trials
    .toSorted((a, b) => b.accesses - a.accesses)
    .map(async (trial) => {
      const outcome = await pool.run(trial).catch((cause) => {
        throw new Error(`Cache ${trial.number} could not be run.`, { cause });
      });
      const { number, accesses, config, difference } = outcome;
      if (difference)
        console.error(`Cache ${number} differs: ${JSON.stringify(difference)}\n  ${JSON.stringify(config)}`);
      else console.error(`Cache ${number} matches over ${accesses} accesses`);
      return outcome;
    }),
);

const { table, uncovered } = summarize(outcomes, flags.seed, (performance.now() - start) / 1000);
const whole = flags.scale >= 1 && !flags.only;
console.log(table);
if (uncovered.length > 0) console.error(`\nNever run:\n${uncovered.join("\n")}`);
if (outcomes.some(({ difference }) => difference) || (whole && uncovered.length > 0)) process.exitCode = 1;
