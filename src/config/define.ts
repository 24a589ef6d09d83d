import type { CacheConfig, ConfigWithPlugins } from "./types.js";

/** Gives a configuration its type, for an editor's hints and checks. The values are checked when it is used. */
export function defineCache(config: ConfigWithPlugins): ConfigWithPlugins;
export function defineCache(config: CacheConfig): CacheConfig;
export function defineCache(config: object): object {
  return config;
}
