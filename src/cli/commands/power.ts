import { dataKinds } from "../../result/power-result.js";
import { type Command, defineCommand } from "../command.js";
import { endAsDifferent } from "../exit.js";
import {
  configOperand,
  forceFlag,
  runFlags,
  runOptions,
  stallFlags,
  textFlag,
  traceOperand,
} from "../flags.js";
import { print, tell, warn } from "../output.js";
import { programFlags, programOf, sourceOf } from "../program.js";
import { usageError } from "../usage.js";

/** The flags that mean nothing without a trace. */
const runOnly = [
  "data",
  "seed",
  "rtl",
  "saif",
  "gates",
  "format",
  "decimal",
  "only",
  "pack-pages",
  "limit",
  "warmup",
  "flush-at-end",
] as const;

export const powerCommand: Command = defineCommand({
  name: "power",
  operands: "[config] [trace]",
  summary: "Count toggles, measure the Verilog or its gates, and export to other tools",
  explains: { config: configOperand, trace: `${traceOperand}; or else -- PROGRAM` },
  takesProgram: true,
  flags: {
    data: {
      choices: dataKinds,
      requiresArg: true,
      describe: "What memory holds and writes store (default trace: its values, or else random)",
    },
    seed: { ...stallFlags.seed, describe: "Seed of the data (default 1)" },
    rtl: { type: "boolean", describe: "Also measure every net of the Verilog" },
    saif: textFlag("Write every net's activity to this SAIF file; implies --rtl"),
    gates: {
      ...textFlag("Synthesize the logic in this Liberty file, and measure that; may repeat"),
      array: true,
      nargs: 1,
    },
    accelergy: textFlag("Write Accelergy's action counts and ERT to this folder"),
    mcpat: textFlag("Write McPAT's cache statistics to this XML file"),
    csv: textFlag("Write the arrays to this CSV file"),
    ...forceFlag,
    result: textFlag("Price this saved result again, in place of a trace"),
    ...runFlags,
    ...programFlags,
  },
  examples: [
    ["l2-vsl gcc --data small-integers", "The golden model's estimate"],
    ["l1-lab gcc-l1 --limit 5000 --saif run.saif", "Beside the Verilog's toggles"],
    ["--result run.json --set system.technology=22nm-lstp", "A saved run in another technology"],
  ],
  async run([config, trace], flags, words): Promise<void> {
    const program = programOf(powerCommand, words, flags);
    const { reportPower, reportPowerDifference, reportRepriced } = await import("../../report/power.js");
    if (flags.result !== undefined) {
      const stray = runOnly.find((name) => flags[name] !== undefined);
      if (trace !== undefined || program || stray)
        throw usageError(
          `--result runs no trace, so it takes no ${stray ? `--${stray}` : program ? "program" : "<trace>"}`,
          powerCommand,
        );
      const { reprice } = await import("../../api/power-again.js");
      const result = await reprice(flags.result, { ...flags, config, onWarning: warn });
      return print(flags, result, () => reportRepriced(result));
    }
    if (config === undefined || (trace === undefined && !program))
      throw usageError(
        "power needs <config> <trace>, or --result FILE, or <config> -- PROGRAM",
        powerCommand,
      );
    const source = sourceOf(powerCommand, trace, program);

    const { power } = await import("../../api/power.js");
    const result = await power(config, source, { ...runOptions(flags), onProgress: tell });
    if (!result.difference) return print(flags, result, () => reportPower(result));
    endAsDifferent();
    const report = reportPowerDifference(result, result.difference);
    print(flags, result, () => report);
    if (flags.json) tell(report);
  },
});
