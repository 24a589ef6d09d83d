import { resolve } from "node:path";
import { loadConfig } from "../config/load.js";
import { applyOverride } from "../config/overrides.js";
import { presets } from "../config/presets.js";
import { isSection, resolveConfig } from "../config/resolve.js";
import { isBundledTechnology } from "../config/sections/system.js";
import type { ResolvedConfig } from "../config/types.js";
import { located, type SweepFile } from "./file.js";

/** A cache that a sweep file names. */
export interface Base {
  name: string;
  /** Without its defaults, since they follow the keys that are varied. */
  written: unknown;
  config: ResolvedConfig;
}

/** A technology's path is made absolute, so that the configuration can be saved anywhere. */
export function anchored(config: ResolvedConfig, file: SweepFile): ResolvedConfig {
  const given = config.system.technology;
  const technology = isBundledTechnology(given) ? given.toLowerCase() : resolve(file.beside(given));
  return { ...config, system: { ...config.system, technology } };
}

async function readWritten(path: string): Promise<unknown> {
  const { readConfig } = /\.[cm]?[jt]s$/i.test(path)
    ? await import("../config/readers/script.js")
    : /\.jsonc?$/i.test(path)
      ? await import("../config/readers/json.js")
      : await import("../config/readers/yaml.js");
  return (await readConfig(path)).value;
}

export async function readBase(file: SweepFile, key: "base" | "baseline"): Promise<Base> {
  const source = file[key] ?? file.base;
  if (isSection(source)) {
    const config = resolveConfig(source, (inner) => file.where([key, ...inner.split(".")]));
    return { name: `the ${key}`, written: source, config: anchored(config, file) };
  }
  return located(`${file.where([key])}: ${key}`, async () => {
    const path = /[./\\]/.test(source) ? resolve(file.beside(source)) : source;
    const { config } = await loadConfig(path);
    const value = Object.hasOwn(presets, path) ? presets[path] : await readWritten(path);
    const written = applyOverride(value, { key: "system.technology", value: config.system.technology });
    return { name: source, written, config };
  });
}
