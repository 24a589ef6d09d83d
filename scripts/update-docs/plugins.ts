import { readFileSync } from "node:fs";
import { packagePath } from "../../src/common/package.js";
import { deriveDesign } from "../../src/config/design.js";
import { code, markdownTable } from "../../src/emit/markdown.js";
import { portsOf } from "../../src/hardware/module.js";
import { signalsOf } from "../../src/hardware/signals.js";
import { partsOf } from "../../src/hardware/technique-parts.js";
import { options, plainWith } from "./options.js";

/** A file that `cachesmith new technique my-policy` writes. */
export const starterFile = (name: string, language: string) => (): string =>
  `\`\`\`${language}\n${readFileSync(packagePath("starter", name), "utf8")}\`\`\``;

/** The groups, and the widths as formulas, are only in the source's text. */
export function netTable(): string {
  const designs = [{}, ...Object.values(options)].map((keys) => deriveDesign(plainWith(keys)));
  const ports = designs.flatMap((design) =>
    design.techniques.flatMap((one) => partsOf(design, one)).flatMap(portsOf),
  );
  const driven = new Set(ports.map(([name]) => name));
  const source = readFileSync(packagePath("src", "hardware", "signals.ts"), "utf8");
  let group = "";
  const rows = Object.entries(signalsOf(designs[0])).flatMap(([name, [, summary, merge]]) => {
    const [, heading, shape] =
      new RegExp(`(?:// ([^\\n]*))?\\n    ${name}: \\[\\s*([^,]*),`).exec(source) ?? [];
    if (shape === undefined) throw new Error(`signals.ts does not give ${name} in the usual form`);
    const width = shape === '"bit"' ? "" : code(shape.replaceAll("design.", "").replace(/^set$/, "setBits"));
    const joined = merge ? ` (${merge === "||" ? "or" : "and"})` : "";
    const row = [code(name), width, driven.has(`${name}_o`) ? `technique${joined}` : "", summary];
    const isNewGroup = heading !== undefined && heading !== group;
    group = heading ?? group;
    return isNewGroup ? [[`**${heading}**`, "", "", ""], row] : [row];
  });
  return markdownTable(["Net", "Bits", "Driver", "Meaning"], rows);
}
