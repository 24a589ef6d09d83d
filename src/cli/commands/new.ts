import { join } from "node:path";
import { defineCommand } from "../command.js";
import { jsonFlag, textFlag } from "../flags.js";
import { print } from "../output.js";

export const newTechniqueCommand = defineCommand({
  name: "new technique",
  operands: "<name>",
  summary: "Write a small working technique to start from, and a cache that uses it",
  explains: { name: "lower-case words joined by hyphens" },
  flags: {
    out: textFlag("The folder to write (default <name>)"),
    force: { type: "boolean", describe: "Replace files that are there" },
    ...jsonFlag,
  },
  examples: [["my-policy --out my-policy", "A replacement policy with its model, Verilog and test"]],
  async run([name], flags): Promise<void> {
    const { newTechnique } = await import("../../api/new-technique.js");
    const { listOf } = await import("../../common/wording.js");
    const written = await newTechnique(name, flags);
    const { files, folder } = written;
    const next = `Try: cachesmith verify ${join(folder, "cache.yaml")}`;
    print(flags, written, () => `Wrote ${listOf(files, "and")} to ${folder}\n${next}`);
  },
});
