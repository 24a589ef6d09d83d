import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

// This file runs from src/ under the tests and from dist/src/ once built.
const parent = dirname(dirname(fileURLToPath(import.meta.url)));
const root = existsSync(join(parent, "package.json")) ? parent : dirname(parent);

/** The path of a file that ships with the package, such as a template or a bundled trace. */
export function packagePath(...parts: string[]): string {
  return join(root, ...parts);
}
