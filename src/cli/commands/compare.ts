import { type Command, defineCommand } from "../command.js";
import { endAsDifferent } from "../exit.js";
import { forceFlag, runFlags, runOptions, simFlag, stallFlags, textFlag, traceOperand } from "../flags.js";
import { print, tell } from "../output.js";
import { programFlags, programOf } from "../program.js";
import { usageError } from "../usage.js";

export const compareCommand: Command = defineCommand({
  name: "compare",
  operands: "<configs..>",
  summary: "Hold each cache against the first: time, energy, energy × delay",
  explains: { configs: "presets or files, the baseline first" },
  takesProgram: true,
  flags: {
    trace: { type: "string", array: true, describe: `One or more, each ${traceOperand}; or else -- PROGRAM` },
    sim: { ...simFlag, describe: "Co-simulate every cache, and take the figures from the RTL" },
    html: textFlag("Also write a report with charts to this file"),
    ...forceFlag,
    ...stallFlags,
    ...runFlags,
    ...programFlags,
  },
  examples: [
    ["l2-plain l2-vsl --trace gcc xz", "Two traces and their geometric mean"],
    ["l2-plain l2-vsl --trace gcc --html out.html", "With a page of charts"],
    ["a.ts b.ts --trace xz --sim verilator", "Measured on the Verilog"],
    ["l1-plain l1-drowsy -- ./app", "On one run of a program"],
  ],
  async run(configs, flags, words): Promise<void> {
    const program = programOf(compareCommand, words, flags);
    if (!flags.trace && !program) throw usageError("compare needs --trace, or -- PROGRAM", compareCommand);
    const traces = [...(flags.trace ?? []), ...(program ? [program] : [])];
    const { compare } = await import("../../api/compare.js");
    const { reportComparison } = await import("../../report/comparison.js");
    const { reportDifferences } = await import("../../report/verdict.js");
    const { differs, isCosimResult } = await import("../../result/cosim-result.js");
    const { waveAdvice } = await import("../wave-command.js");

    const options = { ...runOptions(flags), onProgress: tell };
    const comparison = await compare(configs, traces, options);
    print(flags, comparison, () => reportComparison(comparison));
    if (flags.html) tell(`Wrote ${flags.html}`);

    for (const { name, runs } of comparison.designs) {
      for (const [index, { result }] of runs.entries()) {
        if (!isCosimResult(result) || !differs(result)) continue;
        endAsDifferent();
        // The baseline may have been banked for the comparison.
        const { banks } = result.config;
        const set = [...(flags.set ?? []), ...(banks === undefined ? [] : [`banks=${banks}`])];
        const advice = (sim: string): string => waveAdvice(name, traces[index], { ...options, set }, sim);
        tell(`\n${name}: ${reportDifferences(result, advice)}`);
      }
    }
  },
});
