import { existsSync, readdirSync } from "node:fs";
import { basename, dirname } from "node:path";
import { packagePath } from "../common/package.js";

/** Every module of the co-simulation bench starts with this. */
export const benchPrefix = "cachesmith_tb";

/** What follows `<name>_` in the names of a cache's other modules. All but one have a template of that name. */
export function partNames(): string[] {
  return ["templates", "techniques", "buses"]
    .map((folder) => packagePath(folder))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }))
    .filter((path) => path.endsWith(".v.hbs") && ![".", "partials"].includes(basename(dirname(path))))
    .map((path) => basename(path, ".v.hbs").replaceAll("-", "_"))
    .concat("data_sram")
    .sort();
}

let knownParts: string[] | undefined;

/** A module of this cache that a cache with a shorter name can have too, and that shorter name. */
export function sharedModule(name: string): { module: string; other: string } | undefined {
  if (!name.includes("_")) return undefined;
  knownParts ??= partNames();
  const parts = knownParts;
  for (const module of [name, ...parts.map((part) => `${name}_${part}`)]) {
    for (const part of parts) {
      const other = module.slice(0, -part.length - 1);
      if (module.endsWith(`_${part}`) && other !== "" && other.length < name.length) return { module, other };
    }
  }
  return undefined;
}
