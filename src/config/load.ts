import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { InputError } from "../errors.js";
import { applyOverride, parseOverride } from "./overrides.js";
import { presets } from "./presets.js";
import type { ConfigDocument } from "./readers/document.js";
import { resolveConfig } from "./resolve.js";
import { isBundledTechnology } from "./sections/system.js";
import type { CacheConfig, ResolvedConfig } from "./types.js";
import { listOf, nearest } from "./wording.js";

/** A preset's name, the path of a YAML, JSON or TypeScript file, or the configuration itself. */
export type ConfigSource = string | CacheConfig;

export interface LoadedConfig {
  config: ResolvedConfig;
  /** Where a key was written, for errors that are found later. */
  locate: (key: string) => string | undefined;
}

/** Each parser is loaded only for a file of its kind. */
async function readDocument(path: string): Promise<ConfigDocument> {
  if (/\.[cm]?[jt]s$/i.test(path)) return (await import("./readers/script.js")).readConfig(path);
  if (/\.jsonc?$/i.test(path)) return (await import("./readers/json.js")).readConfig(path);
  return (await import("./readers/yaml.js")).readConfig(path);
}

export function presetAdvice(name: string): string {
  const names = Object.keys(presets);
  const meant = nearest(name, names);
  return meant ? `Did you mean ${meant}?` : `The presets are ${listOf(names, "and")}.`;
}

async function openSource(source: ConfigSource): Promise<ConfigDocument & { folder?: string }> {
  if (typeof source !== "string") return { value: source };
  if (Object.hasOwn(presets, source)) return { value: presets[source] };
  if (!/[./\\]/.test(source) && !(existsSync(source) && statSync(source).isFile())) {
    throw new InputError(`"${source}" is neither a preset nor a file. ${presetAdvice(source)}`);
  }
  return { ...(await readDocument(source)), folder: dirname(source) };
}

/** Reads a configuration, applies each `key=value` of `settings` in turn, and checks the outcome. */
export async function loadConfig(
  source: ConfigSource,
  settings: readonly string[] = [],
): Promise<LoadedConfig> {
  const overrides = settings.map(parseOverride);
  const { value, lines, folder = "." } = await openSource(source);
  const isOverridden = (key: string): boolean => overrides.some((set) => `${key}.`.startsWith(`${set.key}.`));
  const locate = (key: string): string | undefined => {
    const name = typeof source === "string" ? source : undefined;
    if (isOverridden(key)) return name ? `${name} with --set` : "--set";
    return lines?.has(key) ? `${name}:${lines.get(key)}` : name;
  };
  const config = resolveConfig(overrides.reduce(applyOverride, value), locate);
  // An absolute path keeps its meaning wherever the resolved configuration is saved.
  const { technology } = config.system;
  config.system.technology = isBundledTechnology(technology)
    ? technology.toLowerCase()
    : resolve(isOverridden("system.technology") ? "." : folder, technology);
  return { config, locate };
}
