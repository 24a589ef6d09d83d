import { InputError } from "../../common/errors.js";
import { defineCommand } from "../command.js";
import {
  configOperand,
  forceFlag,
  formatFlags,
  jsonFlag,
  numberFlag,
  setFlag,
  textFlag,
  toFlag,
  traceOperand,
  treatmentFlags,
} from "../flags.js";
import { print, showStatus, warn } from "../output.js";
import { progressBar } from "../progress.js";

export const profileCommand = defineCommand({
  name: "profile",
  operands: "<config> <trace>",
  summary: "Work out way hints, lookup modes or bank successors ahead of a run",
  explains: { config: configOperand, trace: traceOperand },
  flags: {
    out: { ...textFlag("The trace to write, or for banks the configuration"), demandOption: true },
    ...forceFlag,
    symbols: textFlag("For a switched lookup: nm's listing of the program"),
    ...toFlag,
    ...setFlag,
    ...formatFlags,
    ...treatmentFlags,
    limit: numberFlag("limit", "Stop after this many records"),
    ...jsonFlag,
  },
  examples: [
    ["l1-predicted gcc-l1 --set lookup.source=hint --out hints.trace", "A way for each reference"],
    ["l1-switched app.cst --symbols app.nm --out modes.cst", "A mode for each function"],
    ["l1-banks gcc-l1 --out banks.yaml", "A table of successors"],
  ],
  async run([config, trace], flags): Promise<void> {
    if (flags.out === "-" && flags.json) {
      throw new InputError("--json and the profile cannot share standard output. Name a file.");
    }
    const { profileAndReport } = await import("../../api/profile.js");
    const options = {
      ...flags,
      packPages: flags["pack-pages"],
      onWarning: warn,
      onTraceProgress: progressBar(flags.limit),
    };
    const { written, report } = await profileAndReport(config, trace, options);
    if (flags.out === "-") showStatus("");
    else print(flags, written, () => report);
  },
});
