import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { packagePath } from "../../src/common/package.js";
import { builtIn } from "../../src/config/techniques/installed.js";
import type { InstalledTechnique } from "../../src/contracts/technique.js";
import { code, markdownTable } from "../../src/emit/markdown.js";

/** The title and the first sentence are the README's own. */
function rowOf({ technique, folder }: InstalledTechnique): string[] {
  const readme = join(folder, "README.md");
  const [, title, purpose] = /^# (.*)\n\n([\s\S]*?)\.\s/.exec(readFileSync(readme, "utf8")) ?? [];
  if (!title) throw new Error(`${readme} must start with a title, and a sentence that says what it is for`);
  const { name, chosenBy, as = name, schema = {} } = technique;
  return [
    `[${title}](${relative(packagePath("docs"), readme)})`,
    code(chosenBy ? `${chosenBy}: ${as}` : Object.keys(schema)[0]),
    purpose.replaceAll("\n", " "),
  ];
}

/** The index of what the registry has under this top folder. */
export function folderIndex(top: "techniques" | "buses"): string {
  const rows = builtIn.filter(({ folder }) => folder.startsWith(packagePath(top))).map(rowOf);
  return markdownTable(
    ["Page", "Key", "Purpose"],
    rows.sort(([, a], [, b]) => (a < b ? -1 : 1)),
  );
}
