import { InputError } from "../common/errors.js";
import { type Design, deriveDesign } from "../config/design.js";
import { type ConfigSource, type LoadedConfig, loadConfig } from "../config/load.js";
import { loadTechnology, type Technology } from "../power/technology.js";
import type { ConfigOptions, RunOptions } from "./options.js";

/** A design and what prices it. */
export interface Cache {
  design: Design;
  technology: Technology;
}

export function technologyOf(
  { config, locate }: Pick<LoadedConfig, "config" | "locate">,
  onWarning: RunOptions["onWarning"],
): Technology {
  try {
    return loadTechnology(config.system.technology, onWarning);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const key = "system.technology";
    throw new InputError([locate(key), key, error.message].filter(Boolean).join(": "));
  }
}

/** Reads all that a configuration names, so that a fault in it shows before any long work. */
export async function loadCache(
  source: ConfigSource,
  { set, onWarning }: ConfigOptions & Pick<RunOptions, "onWarning">,
): Promise<Cache> {
  const loaded = await loadConfig(source, set);
  return {
    design: deriveDesign(loaded.config, loaded.installed),
    technology: technologyOf(loaded, onWarning),
  };
}
