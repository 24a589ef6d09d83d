import { defineCommand } from "../command.js";
import { configOperand, runFlags, runOptions, traceOperand } from "../flags.js";
import { print } from "../output.js";

export const runCommand = defineCommand({
  name: "run",
  operands: "<config> <trace>",
  summary: "Run the golden model: counts, cycles and energy",
  explains: { config: configOperand, trace: traceOperand },
  flags: runFlags,
  examples: [
    ["l2-vsl gcc", "A preset on a bundled trace"],
    ["cache.yaml app.trace --set ways=8", "Your cache, with one key changed"],
  ],
  async run([config, trace], flags): Promise<void> {
    const [{ run }, { reportResult }] = await Promise.all([
      import("../../api/run.js"),
      import("../../report/result.js"),
    ]);
    const result = await run(config, trace, runOptions(flags));
    print(flags, result, () => reportResult(result));
  },
});
