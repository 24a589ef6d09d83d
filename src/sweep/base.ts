import { resolve } from "node:path";
import { type LoadedConfig, loadConfig, withTechnologyFrom } from "../config/load.js";
import { applyOverrides } from "../config/overrides.js";
import { installPlugins, withPluginFiles } from "../config/plugins/install.js";
import { isSection, resolveConfig } from "../config/resolve.js";
import { located, type SweepFile } from "./file.js";

/** A cache that a sweep file names. Points start from it as `written`, since defaults follow the keys that are varied. */
export interface Base extends Omit<LoadedConfig, "locate"> {
  name: string;
}

export async function readBase(file: SweepFile, key: "base" | "baseline"): Promise<Base> {
  const source = file[key] ?? file.base;
  if (isSection(source)) {
    const locate = (inner: string): string => file.where([key, ...inner.split(".")]);
    const plugins = await installPlugins(source, file.beside("."), locate);
    const { installed } = plugins;
    const written = withPluginFiles(source, plugins);
    const config = withTechnologyFrom(file.beside("."), resolveConfig(written, locate, installed));
    return { name: `the ${key}`, written, config, installed };
  }
  return located(`${file.where([key])}: ${key}`, async () => {
    const path = /[./\\]/.test(source) ? resolve(file.beside(source)) : source;
    const { config, installed, written } = await loadConfig(path);
    const technology = { key: "system.technology", value: config.system.technology };
    return { name: source, written: applyOverrides(written, [technology]), config, installed };
  });
}
