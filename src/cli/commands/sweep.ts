import { constants } from "node:os";
import { join } from "node:path";
import { InputError } from "../../common/errors.js";
import { defineCommand } from "../command.js";
import { endAsDifferent, exitStatus } from "../exit.js";
import { jsonFlag, numberFlag, simFlag, textFlag } from "../flags.js";
import { print, tell, warn } from "../output.js";

const stopSignals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** The sign is required, since a bare 1 could mean 1% or 100%. */
function parsePercent(text: string): number {
  if (!/^(-?(\d+\.?\d*|\.\d+)\s*%|0)$/.test(text.trim())) {
    throw new InputError(`--max-slowdown must be a percentage, such as 1%, not "${text}"`);
  }
  return Number.parseFloat(text) / 100;
}

/** Gives the work a chance to clear up after Ctrl-C. A second one ends the process at once. */
async function interruptible<Outcome>(
  work: (signal: AbortSignal) => Promise<Outcome>,
): Promise<Outcome | undefined> {
  const controller = new AbortController();
  const stop = (name: (typeof stopSignals)[number]): void => {
    process.exitCode = 128 + constants.signals[name];
    controller.abort();
  };
  for (const name of stopSignals) process.once(name, stop);
  try {
    return await work(controller.signal);
  } catch (error) {
    if (!controller.signal.aborted) throw error;
    tell("Stopped. The same command goes on from here.");
    return undefined;
  } finally {
    for (const name of stopSignals) process.off(name, stop);
  }
}

export const sweepCommand = defineCommand({
  name: "sweep",
  operands: "<file>",
  summary: "Run every combination of some keys' values, and name the best cache",
  explains: { file: "a YAML file with base, vary and traces" },
  flags: {
    "max-slowdown": {
      describe: "Choose among designs this much slower than the baseline at most, as in 1%",
      requiresArg: true,
      coerce: parsePercent,
    },
    verify: { type: "boolean", describe: "Co-simulate the best design on every trace" },
    sim: { ...simFlag, describe: "The simulator for --verify (default verilator)" },
    executor: { choices: ["local", "slurm"], requiresArg: true, describe: "Where to run (default local)" },
    jobs: numberFlag("jobs", "Most workers (default one a core), or Slurm tasks (default 100)"),
    out: textFlag("Folder for the results (default sweep-out/<file's name>)"),
    store: textFlag("Folder that keeps every run (default <out>/store)"),
    force: { type: "boolean", describe: "Replace results that were edited, or files of others" },
    ...jsonFlag,
  },
  examples: [
    ["ways.yaml --max-slowdown 1% --verify", "The best within 1%, checked on its Verilog"],
    ["ways.yaml --executor slurm", "As a job array"],
  ],
  async run([file], flags): Promise<void> {
    const { outFolder, sweep } = await import("../../api/sweep.js");
    const { reportSweep } = await import("../../report/sweep.js");
    const { reportDifferences } = await import("../../report/verdict.js");
    const { differs } = await import("../../result/cosim-result.js");
    const { waveAdvice } = await import("../wave-command.js");

    const options = { ...flags, maxSlowdown: flags["max-slowdown"], onProgress: tell, onWarning: warn };
    const result = await interruptible((signal) => sweep(file, { ...options, signal }));
    if (!result) return;
    print(flags, result, () => reportSweep(result));
    const out = outFolder(file, options);
    const best = result.best === null ? "" : ", best.yaml";
    tell(`Wrote report.html${best}, points.csv, runs.csv and sweep.json in ${out}`);

    if (result.best === null) process.exitCode = exitStatus.badInput;
    if (result.failed.length > 0) process.exitCode = exitStatus.toolFailed;
    for (const run of result.verified?.filter(differs) ?? []) {
      endAsDifferent();
      tell(
        reportDifferences(run, (sim) => waveAdvice(join(out, "best.yaml"), run.trace.name, run.trace, sim)),
      );
    }
  },
});
