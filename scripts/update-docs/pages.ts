import { readFileSync } from "node:fs";
import { packagePath } from "../../src/package.js";
import { combinations } from "./combinations.js";
import { keyTable, presetTable } from "./keys.js";
import { optionPorts, plainPorts, registerTable } from "./ports.js";

/** For each page, the blocks that stand between its `begin` and `end` comments. */
const pages: Record<string, Record<string, () => string>> = {
  "configuration.md": { keys: keyTable, combinations, presets: presetTable },
  "ports.md": { ports: plainPorts, "option-ports": optionPorts },
  "integration.md": { registers: registerTable },
};

/** The text that each page should have, by its path. */
export function freshPages(): [path: string, text: string][] {
  return Object.entries(pages).map(([page, blocks]) => {
    const path = packagePath("docs", page);
    let text = readFileSync(path, "utf8");
    for (const [name, write] of Object.entries(blocks)) {
      const block = new RegExp(`(<!-- begin ${name}:.*?-->).*?(<!-- end ${name} -->)`, "s");
      if (!block.test(text)) throw new Error(`docs/${page} has lost the comments around its ${name}`);
      text = text.replace(block, (_, begin, end) => [begin, write(), end].join("\n\n"));
    }
    return [path, text];
  });
}
