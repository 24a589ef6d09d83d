import { type Command, defineCommand } from "../command.js";
import { configOperand, runFlags, runOptions, traceOperand } from "../flags.js";
import { print } from "../output.js";
import { programFlags, programOf, sourceOf } from "../program.js";

export const runCommand: Command = defineCommand({
  name: "run",
  operands: "<config> [trace]",
  summary: "Run the golden model: counts, cycles and energy",
  explains: { config: configOperand, trace: `${traceOperand}; or else -- PROGRAM` },
  takesProgram: true,
  flags: { ...runFlags, ...programFlags },
  examples: [
    ["l2-vsl gcc", "A preset on a bundled trace"],
    ["cache.yaml app.trace --set ways=8", "Your cache, with one key changed"],
    ["l1-plain -- ./app input.txt", "A program, recorded as it runs"],
  ],
  async run([config, trace], flags, words): Promise<void> {
    const source = sourceOf(runCommand, trace, programOf(runCommand, words, flags));
    const [{ run }, { reportResult }] = await Promise.all([
      import("../../api/run.js"),
      import("../../report/result.js"),
    ]);
    const result = await run(config, source, runOptions(flags));
    print(flags, result, () => reportResult(result));
  },
});
