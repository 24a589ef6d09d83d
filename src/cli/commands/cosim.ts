import { defineCommand } from "../command.js";
import { endAsDifferent } from "../exit.js";
import {
  configOperand,
  forceFlag,
  runFlags,
  runOptions,
  simFlag,
  stallFlags,
  textFlag,
  traceOperand,
} from "../flags.js";
import { print, tell } from "../output.js";

export const cosimCommand = defineCommand({
  name: "cosim",
  operands: "<config> <trace>",
  summary: "Run the Verilog and the golden model side by side, and compare them",
  explains: { config: configOperand, trace: traceOperand },
  flags: {
    sim: { ...simFlag, describe: "The simulator (default verilator)" },
    rtl: textFlag("Check the Verilog in this folder, not a fresh copy"),
    wave: textFlag("Write the waveform to this VCD file"),
    ...forceFlag,
    ...stallFlags,
    ...runFlags,
  },
  examples: [["l2-vsl gcc --stall 0.2 --limit 5000", "In Verilator, with stalls"]],
  async run([config, trace], flags): Promise<void> {
    const { cosim } = await import("../../api/cosim.js");
    const { reportResult } = await import("../../report/result.js");
    const { agreement, reportDifferences } = await import("../../report/verdict.js");
    const { differs } = await import("../../result/cosim-result.js");
    const { waveAdvice } = await import("../wave-command.js");

    const options = { ...runOptions(flags), onProgress: tell };
    const result = await cosim(config, trace, options);
    if (!differs(result))
      return print(flags, result, () => `${reportResult(result)}\n\n${agreement(result)}`);

    endAsDifferent();
    const report = reportDifferences(result, (sim) => waveAdvice(config, trace, options, sim));
    print(flags, result, () => report);
    if (flags.json) tell(report);
  },
});
