import { defineCommand } from "../command.js";
import { endAsDifferent } from "../exit.js";
import { configOperand, jsonFlag, numberFlag, setFlag, simFlag } from "../flags.js";
import { print, tell } from "../output.js";

export const verifyCommand = defineCommand({
  name: "verify",
  operands: "<config>",
  summary: "Put a cache through lint, random co-simulation and the data check",
  explains: { config: configOperand },
  flags: {
    sim: { ...simFlag, describe: "The simulator, which also lints (default verilator)" },
    accesses: numberFlag("accesses", "Random records in each run (default 20000)"),
    stall: numberFlag("stall", "Probability of a stall on each handshake in the second run (default 0.2)"),
    seed: numberFlag("seed", "Seed of the records, the stalls and the data (default 1)"),
    ...setFlag,
    ...jsonFlag,
  },
  examples: [["l1-drowsy --set size=1KiB --seed 7", "Ends with status 1 if a check fails"]],
  async run([config], flags): Promise<void> {
    const { verify } = await import("../../api/verify.js");
    const { reportVerification } = await import("../../report/verification.js");
    const verification = await verify(config, { ...flags, onProgress: tell });
    if (!verification.passed) endAsDifferent();
    print(flags, verification, () => reportVerification(verification));
  },
});
