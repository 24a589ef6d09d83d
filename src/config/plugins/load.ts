import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createJiti, type Jiti } from "jiti";
import { InputError } from "../../common/errors.js";
import type { InstalledTechnique } from "../../contracts/technique.js";
import { noteInput } from "../../files/ledger.js";
import { readTextFile } from "../../files/text-file.js";
import * as pluginInterface from "../../plugin/index.js";
import { noteImports } from "../readers/imports.js";
import { builtIn, type Plugins } from "../techniques/installed.js";
import { checkAmong } from "./clashes.js";
import { failureIn } from "./guard.js";
import { guardTechnique } from "./guard-technique.js";
import { checkShape } from "./shape.js";

function findPlugin(jiti: Jiti, name: string, folder: string): string {
  const isPath = /^[./]/.test(name) || /\.[cm]?[jt]s$/.test(name);
  for (const specifier of isPath ? [resolve(folder, name), name] : [name]) {
    const url = jiti.esmResolve(specifier, { try: true, parentURL: pathToFileURL(join(folder, "_")) });
    if (url?.startsWith("file:") && existsSync(fileURLToPath(url))) return realpathSync(fileURLToPath(url));
  }
  throw new InputError(
    isPath
      ? `there is no file ${resolve(folder, name)}.`
      : `the package ${name} cannot be found from ${folder}. Install it there, or start a file's path with ./`,
  );
}

function noteTemplates(folder: string): void {
  for (const place of [folder, join(folder, "partials")].filter(existsSync))
    for (const name of readdirSync(place)) if (name.endsWith(".hbs")) noteInput(join(place, name));
}

function loadPlugin(jiti: Jiti, file: string): InstalledTechnique[] {
  const source = readTextFile(file, "a plug-in");
  const imports = noteImports(jiti, file, source);
  const folder = dirname(file);
  noteTemplates(folder);
  const hash = createHash("sha256").update(source);
  for (const path of imports) {
    hash.update("\0").update(readFileSync(path));
    // Node keeps the JSON and CommonJS that it has loaded, which would hide an edit from a program that goes on.
    delete createRequire(file).cache[path];
  }
  const plugin = { file, imports, digest: hash.digest("hex") };

  let exported: { default?: unknown } | undefined;
  try {
    // An asynchronous import would be left to Node, which finds no cachesmith there and never reads a file again.
    exported = jiti.evalModule(source, { filename: file, async: false, forceTranspile: true }) as object;
  } catch (error) {
    throw failureIn(plugin, "failed to load", error);
  }
  // In CommonJS, the exports are the technique.
  const isCommonJs = Array.isArray(exported) || "apiVersion" in Object(exported);
  const hasDefault = Object.hasOwn(Object(exported), "default");
  const techniques = [hasDefault ? exported?.default : isCommonJs ? exported : []].flat();
  if (techniques.length === 0)
    throw new InputError(
      `${file}: exports no technique. End it with: export default defineTechnique({ ... });`,
    );
  return techniques.map((one) => ({
    technique: guardTechnique(checkShape(one, file), plugin),
    folder,
    plugin,
  }));
}

export function loadPlugins(names: readonly string[], from: string): Plugins {
  const folder = resolve(from);
  const jiti = createJiti(join(folder, "_"), {
    // A plug-in may lie where cachesmith is not installed, or beside another copy of it.
    virtualModules: { "cachesmith/plugin": pluginInterface },
    fsCache: false,
    moduleCache: false,
    interopDefault: true,
  });
  const files = [...new Set(names.map((name) => findPlugin(jiti, name, folder)))];
  const installed = [...builtIn, ...files.flatMap((file) => loadPlugin(jiti, file))];
  for (const one of installed.slice(builtIn.length)) checkAmong(one, installed);
  return { files, installed };
}
