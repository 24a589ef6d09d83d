import { defineCommand } from "../command.js";
import { exitStatus } from "../exit.js";
import { forceFlag, runFlags, runOptions, simFlag, stallFlags, textFlag, traceOperand } from "../flags.js";
import { print, tell } from "../output.js";

export const compareCommand = defineCommand({
  name: "compare",
  operands: "<configs..>",
  summary: "Hold each cache against the first: time, energy, energy × delay",
  explains: { configs: "presets or files, the baseline first" },
  flags: {
    trace: { type: "string", array: true, demandOption: true, describe: `One or more, each ${traceOperand}` },
    sim: { ...simFlag, describe: "Co-simulate every cache, and take the figures from the RTL" },
    html: textFlag("Also write a report with charts to this file"),
    ...forceFlag,
    ...stallFlags,
    ...runFlags,
  },
  examples: [
    ["l2-plain l2-vsl --trace gcc xz", "Two traces and their geometric mean"],
    ["l2-plain l2-vsl --trace gcc --html out.html", "With a page of charts"],
    ["a.ts b.ts --trace xz --sim verilator", "Measured on the Verilog"],
  ],
  async run(configs, flags): Promise<void> {
    const { compare } = await import("../../api/compare.js");
    const { reportComparison } = await import("../../report/comparison.js");
    const { reportDifferences } = await import("../../report/verdict.js");
    const { differs, isCosimResult } = await import("../../result/cosim-result.js");
    const { waveAdvice } = await import("../wave-command.js");

    const options = { ...runOptions(flags), onProgress: tell };
    const comparison = await compare(configs, flags.trace, options);
    print(flags, comparison, () => reportComparison(comparison));
    if (flags.html) tell(`Wrote ${flags.html}`);

    for (const { name, runs } of comparison.designs) {
      for (const [index, { result }] of runs.entries()) {
        if (!isCosimResult(result) || !differs(result)) continue;
        process.exitCode = exitStatus.differ;
        // The baseline may have been banked for the comparison.
        const { banks } = result.config;
        const set = [...(flags.set ?? []), ...(banks === undefined ? [] : [`banks=${banks}`])];
        const advice = (sim: string): string =>
          waveAdvice(name, flags.trace[index], { ...options, set }, sim);
        tell(`\n${name}: ${reportDifferences(result, advice)}`);
      }
    }
  },
});
