import { readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Jiti } from "jiti";
import { noteInput } from "../../files/ledger.js";

const importOfFile = /\b(?:from|import|require)\s*\(?\s*(["'`])((?:[./#]|file:)[^"'`\n]*)\1/g;

/**
 * Notes as inputs, and lists, the files that a script imports by name, and theirs in turn. They are found in the
 * text, since Node loads JSON and plain JavaScript itself and tells no one.
 */
export function noteImports(
  jiti: Jiti,
  filename: string,
  source: string,
  seen = new Set([filename]),
): string[] {
  const code = source.replace(/^[ \t]*\/\/.*/gm, "");
  for (const [, , name] of code.matchAll(importOfFile)) {
    let file: string;
    let text: string;
    try {
      file = fileURLToPath(jiti.esmResolve(name, { parentURL: pathToFileURL(filename) }));
      text = /\.[cm]?[jt]s$/.test(file) && !seen.has(file) ? readFileSync(file, "utf8") : "";
    } catch {
      // Running the script reports this import, if it reaches it.
      continue;
    }
    seen.add(file);
    noteInput(file);
    noteImports(jiti, file, text, seen);
  }
  return [...seen].slice(1);
}
