import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "../common/errors.js";
import { packagePath } from "../common/package.js";
import { quoteValue } from "../common/wording.js";
import { partNames } from "../config/module-names.js";
import { techniqueName } from "../config/plugins/shape.js";
import { choiceValue } from "../config/techniques/choices.js";
import { builtIn } from "../config/techniques/installed.js";
import { kinds } from "../files/kinds.js";
import { guardFiles } from "../files/ledger.js";
import { claimFile } from "../files/output.js";
import type { WriteOptions } from "./options.js";

export interface NewTechnique {
  format: "cachesmith-new-technique/1";
  name: string;
  folder: string;
  files: string[];
}

const longestName = 40;

function checkName(name: string): void {
  if (!techniqueName.test(name) || name.length > longestName) {
    throw new InputError(
      `A technique's name is lower-case words joined by hyphens, such as my-policy, in up to ${longestName} characters, not ${quoteValue(name)}.`,
    );
  }
  const taken = builtIn.flatMap(({ technique }) => [technique.name, choiceValue(technique)]);
  if (taken.includes(name) || partNames().includes(name.replaceAll("-", "_")))
    throw new InputError(`${name} is the name of a built-in technique or module. Try my-${name}.`);
}

/** What a file in this folder has to import to get the library: its name, if it is installed there. */
function libraryFrom(folder: string): string {
  try {
    createRequire(resolve(folder, "_")).resolve("cachesmith");
    return "cachesmith";
  } catch {
    return pathToFileURL(packagePath("dist", "src", "index.js")).href;
  }
}

/** Copies the technique in starter/ under a new name. */
export async function newTechnique(
  name: string,
  options: WriteOptions & { out?: string },
): Promise<NewTechnique> {
  const { out: folder = name } = options;
  checkName(name);
  if (folder === "") throw new InputError("--out is empty. It must name a folder.");
  const spellings: Record<string, string> = {
    "my-policy": name,
    my_policy: name.replaceAll("-", "_"),
    myPolicy: name.replace(/-(.)/g, (_, first) => first.toUpperCase()),
    'import("cachesmith")': `import(${JSON.stringify(libraryFrom(folder))})`,
  };
  const renamed = (text: string): string =>
    text.replace(/my[-_]policy|myPolicy|import\("cachesmith"\)/g, (word) => spellings[word]);
  const files = readdirSync(packagePath("starter")).sort();
  await guardFiles(options, async () => {
    const outputs = files.map((file) => claimFile("--out", join(folder, renamed(file)), kinds.starter));
    for (const [index, file] of files.entries())
      await outputs[index].write(renamed(readFileSync(packagePath("starter", file), "utf8")));
  });
  return { format: "cachesmith-new-technique/1", name, folder, files: files.map(renamed) };
}
