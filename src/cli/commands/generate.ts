import { defineCommand } from "../command.js";
import { configOperand, jsonFlag, setFlag, textFlag } from "../flags.js";
import { print, warn } from "../output.js";

export const generateCommand = defineCommand({
  name: "generate",
  operands: "<config>",
  summary: "Write the Verilog, its data sheet and the files that integrate it",
  explains: { config: configOperand },
  flags: {
    out: textFlag("The folder to write (default rtl-out/<name>)"),
    force: {
      type: "boolean",
      describe: "Replace files that were edited, or that cachesmith did not write (never your SRAM)",
    },
    ...setFlag,
    ...jsonFlag,
  },
  examples: [["l2-vsl --set name=l2", "Write the module l2 to rtl-out/l2"]],
  async run([config], flags): Promise<void> {
    const { generate } = await import("../../api/generate.js");
    const { reportGenerated } = await import("../text/generated.js");
    const generated = await generate(config, flags);
    print(flags, generated, () => reportGenerated(generated));
    for (const { file, model, modelChanged } of generated.kept) {
      if (modelChanged) warn(`${model} has changed with this design. Check that your ${file} still fits it.`);
    }
  },
});
