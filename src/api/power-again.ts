import { InputError } from "../common/errors.js";
import { quoteValue } from "../common/wording.js";
import { deriveDesign } from "../config/design.js";
import { type ConfigSource, type LoadedConfig, loadConfig, withTechnologyFrom } from "../config/load.js";
import { applyOverrides, parseOverride } from "../config/overrides.js";
import { isSection, resolveWithoutPlugins } from "../config/resolve.js";
import type { ResolvedConfig } from "../config/types.js";
import { guardFiles } from "../files/ledger.js";
import { loadResult } from "../result/load.js";
import { type Result, toResult } from "../result/result.js";
import { technologyOf } from "./cache.js";
import type { ConfigOptions } from "./options.js";
import { claimExports, type ExportOptions } from "./power-files.js";

export interface RepriceOptions extends ConfigOptions, ExportOptions {
  /** Price it under this configuration, in place of its own. */
  config?: ConfigSource;
  onWarning?: (message: string) => void;
}

/** The keys that no count depends on. */
const pricingKey = /^(name|system\.(technology|clockMHz|energy\..*))$/;

function leaves(value: unknown, key: string): [string, unknown][] {
  if (!isSection(value)) return [[key, value]];
  return Object.entries(value).flatMap(([name, inner]) => leaves(inner, key ? `${key}.${name}` : name));
}

function countedKeys(config: ResolvedConfig): Map<string, unknown> {
  const { banks } = config.plugins ? config : deriveDesign(config);
  const { banks: _, ...rest } = config;
  return new Map(leaves({ ...rest, banks }, "").filter(([key]) => !pricingKey.test(key)));
}

function checkSameCounts(file: string, saved: ResolvedConfig, wanted: ResolvedConfig): void {
  const [before, after] = [saved, wanted].map(countedKeys);
  const text = (value: unknown): string => (value === undefined ? "unset" : quoteValue(value));
  for (const key of new Set([...before.keys(), ...after.keys()])) {
    if (JSON.stringify(before.get(key)) === JSON.stringify(after.get(key))) continue;
    throw new InputError(
      `${file} was run with ${key} ${text(before.get(key))}, not ${text(after.get(key))}, and its counts depend on that. ` +
        "Change only system.technology, system.clockMHz and system.energy, or run the trace again.",
    );
  }
}

/** A result may come from anyone, so the plug-ins that it names are never run. */
async function pricingConfig(
  saved: ResolvedConfig,
  { config, set = [] }: RepriceOptions,
): Promise<Pick<LoadedConfig, "config" | "locate">> {
  if (config !== undefined || !saved.plugins) return loadConfig(config ?? saved, set);
  const locate = (): string | undefined => (set.length > 0 ? "--set" : undefined);
  const changed = resolveWithoutPlugins(applyOverrides(saved, set.map(parseOverride)), locate);
  return { config: withTechnologyFrom(".", changed), locate };
}

/** Prices a saved result again, without simulating. */
export async function reprice(file: string, options: RepriceOptions = {}): Promise<Result> {
  return guardFiles(options, async () => {
    const saved = loadResult(file, options.onWarning);
    const { config, locate } = await pricingConfig(saved.config, options);
    const technology = technologyOf({ config, locate }, options.onWarning);
    checkSameCounts(file, saved.config, config);
    const writeExports = claimExports(options);
    const result = toResult({ config, labels: saved.labels }, technology, saved.trace, saved);
    await writeExports(result, technology);
    return result;
  });
}
