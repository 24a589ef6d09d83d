import { defineCommand } from "../command.js";
import { configOperand, jsonFlag, setFlag, textFlag } from "../flags.js";
import { print } from "../output.js";

export const generateCommand = defineCommand({
  name: "generate",
  operands: "<config>",
  summary: "Write the Verilog, its file list and the resolved configuration",
  explains: { config: configOperand },
  flags: {
    out: textFlag("The folder to write (default rtl-out/<name>)"),
    force: { type: "boolean", describe: "Replace files that were edited, or that cachesmith did not write" },
    ...setFlag,
    ...jsonFlag,
  },
  examples: [["l2-vsl --set name=l2", "Write the module l2 to rtl-out/l2"]],
  async run([config], flags): Promise<void> {
    const { generate } = await import("../../api/generate.js");
    const { reportGenerated } = await import("../../report/generated.js");
    const generated = await generate(config, flags);
    print(flags, generated, () => reportGenerated(generated));
  },
});
