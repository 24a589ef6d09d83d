import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { InputError } from "../common/errors.js";
import { listOf, nearest } from "../common/wording.js";
import { isBundledTechnology } from "../power/bundled-table.js";
import { applyOverrides, type Override, parseOverride } from "./overrides.js";
import { installPlugins, withPluginFiles } from "./plugins/install.js";
import { presets, presetsOf } from "./presets.js";
import type { ConfigDocument } from "./readers/document.js";
import { resolveConfig } from "./resolve.js";
import { builtIn, type Installed } from "./techniques/installed.js";
import type { CacheConfig, ConfigWithPlugins, ResolvedConfig } from "./types.js";

/** A preset's name, the path of a YAML, JSON or TypeScript file, or the configuration itself. */
export type ConfigSource = string | CacheConfig | ConfigWithPlugins;

export interface LoadedConfig {
  config: ResolvedConfig;
  installed: Installed;
  /** Without its defaults. */
  written: unknown;
  /** Where a key was written, for errors that are found later. */
  locate: (key: string) => string | undefined;
}

/** Each parser is loaded only for a file of its kind. */
async function readDocument(path: string): Promise<ConfigDocument> {
  if (/\.[cm]?[jt]s$/i.test(path)) return (await import("./readers/script.js")).readConfig(path);
  if (/\.jsonc?$/i.test(path)) return (await import("./readers/json.js")).readConfig(path);
  return (await import("./readers/yaml.js")).readConfig(path);
}

export function presetAdvice(name: string, known = presets): string {
  const names = Object.keys(known);
  const meant = nearest(name, names);
  return meant ? `Did you mean ${meant}?` : `The presets are ${listOf(names, "and")}.`;
}

async function openSource(
  source: ConfigSource,
  installed = builtIn,
): Promise<ConfigDocument & { folder?: string }> {
  if (typeof source !== "string") return { value: source };
  const known = installed === builtIn ? presets : presetsOf(installed);
  if (Object.hasOwn(known, source)) return { value: known[source] };
  if (!/[./\\]/.test(source) && !(existsSync(source) && statSync(source).isFile())) {
    throw new InputError(`"${source}" is neither a preset nor a file. ${presetAdvice(source, known)}`);
  }
  return { ...(await readDocument(source)), folder: dirname(source) };
}

function isSet(key: string, overrides: readonly Override[]): boolean {
  return overrides.some((set) => `${key}.`.startsWith(`${set.key}.`));
}

/** An absolute path keeps its meaning wherever the resolved configuration is saved. */
export function withTechnologyFrom(folder: string, config: ResolvedConfig): ResolvedConfig {
  const given = config.system.technology;
  const technology = isBundledTechnology(given) ? given.toLowerCase() : resolve(folder, given);
  return { ...config, system: { ...config.system, technology } };
}

/** Reads a configuration and its plug-ins, applies each `key=value` of `settings` in turn, and checks the outcome. */
export async function loadConfig(
  source: ConfigSource,
  settings: readonly string[] = [],
): Promise<LoadedConfig> {
  const overrides = settings.map(parseOverride);
  // These come first, since the source may be one of their presets.
  const setPlugins = isSet("plugins", overrides)
    ? await installPlugins(
        applyOverrides(
          {},
          overrides.filter(({ key }) => key === "plugins"),
        ),
        ".",
        () => "--set",
      )
    : undefined;
  const { value, lines, folder = "." } = await openSource(source, setPlugins?.installed);
  const locate = (key: string): string | undefined => {
    const name = typeof source === "string" ? source : undefined;
    if (isSet(key, overrides)) return name ? `${name} with --set` : "--set";
    return lines?.has(key) ? `${name}:${lines.get(key)}` : name;
  };
  const plugins = setPlugins ?? (await installPlugins(value, folder, locate));
  const { installed } = plugins;
  const written = withPluginFiles(applyOverrides(value, overrides, installed), plugins);
  const config = resolveConfig(written, locate, installed);
  const from = isSet("system.technology", overrides) ? "." : folder;
  return { config: withTechnologyFrom(from, config), installed, written, locate };
}
