import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

// This file runs from src/ under the tests, from dist/ in the library, and from the bundle in the command.
let root = dirname(fileURLToPath(import.meta.url));
while (!existsSync(join(root, "package.json")) && root !== dirname(root)) root = dirname(root);

/** The path of a file that ships with the package, such as a template or a bundled trace. */
export function packagePath(...parts: string[]): string {
  return join(root, ...parts);
}
