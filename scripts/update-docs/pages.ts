import { readFileSync } from "node:fs";
import { packagePath } from "../../src/common/package.js";
import { areBuiltIn } from "../../src/config/techniques/installed.js";
import { combinations } from "./combinations.js";
import { keyTable, presetTable } from "./keys.js";
import { netTable, starterFile } from "./plugins.js";
import { optionPorts, plainPorts, registerTable } from "./ports.js";
import { folderIndex } from "./techniques.js";

/** For each page, the blocks that stand between its `begin` and `end` comments. */
const pages: Record<string, Record<string, () => string>> = {
  "docs/configuration.md": { keys: keyTable, combinations, presets: presetTable },
  "docs/ports.md": { ports: plainPorts, "option-ports": optionPorts },
  "docs/techniques.md": { techniques: () => folderIndex("techniques"), buses: () => folderIndex("buses") },
  ...(areBuiltIn("control-port") && { "buses/control-port/README.md": { registers: registerTable } }),
  "docs/plugins.md": {
    cache: starterFile("cache.yaml", "yaml"),
    index: starterFile("index.mjs", "js"),
    model: starterFile("model.mjs", "js"),
    rtl: starterFile("rtl.mjs", "js"),
    template: starterFile("my-policy.v.hbs", "verilog"),
    nets: netTable,
  },
};

/** The text that each page should have, by its path. */
export function freshPages(): [path: string, text: string][] {
  return Object.entries(pages).map(([page, blocks]) => {
    const path = packagePath(page);
    let text = readFileSync(path, "utf8");
    for (const [name, write] of Object.entries(blocks)) {
      const block = new RegExp(`(<!-- begin ${name}:.*?-->).*?(<!-- end ${name} -->)`, "s");
      if (!block.test(text)) throw new Error(`${page} has lost the comments around its ${name}`);
      text = text.replace(block, (_, begin, end) => [begin, write(), end].join("\n\n"));
    }
    return [path, text];
  });
}
