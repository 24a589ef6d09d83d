import { resolve } from "node:path";
import { createJiti } from "jiti";
import { InputError } from "../../common/errors.js";
import { readTextFile } from "../../files/text-file.js";
import { defineCache } from "../define.js";
import type { ConfigDocument } from "./document.js";
import { noteImports } from "./imports.js";

/** Runs a TypeScript or JavaScript file and takes its default export. */
export async function readConfig(path: string): Promise<ConfigDocument> {
  const source = readTextFile(path, "a configuration");
  const filename = resolve(path);
  // The file may lie where cachesmith is not installed, so its import is answered from here.
  const jiti = createJiti(filename, {
    virtualModules: { cachesmith: { defineCache } },
    fsCache: false,
    moduleCache: false,
    interopDefault: false,
  });
  let value: unknown;
  try {
    const exported = await jiti.evalModule(source, { filename, async: true, forceTranspile: true });
    value = await (exported as { default?: unknown }).default;
  } catch (error) {
    const { message = String(error), stack = "" } = error instanceof Error ? error : {};
    const line = /^:(\d+)/.exec(
      `${message}\n${stack}`.split(filename).find((part) => /^:\d/.test(part)) ?? "",
    );
    throw new InputError(`${path}${line?.[0] ?? ""}: failed to run: ${message.split("\n")[0].trim()}`);
  }
  if (value === undefined) {
    throw new InputError(`${path}: has no default export. End it with: export default defineCache({ ... });`);
  }
  noteImports(jiti, filename, source);
  return { value };
}
