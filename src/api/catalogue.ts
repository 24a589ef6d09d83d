import { InputError } from "../common/errors.js";
import { presetAdvice } from "../config/load.js";
import { presets } from "../config/presets.js";
import { resolveConfig } from "../config/resolve.js";
import type { ResolvedConfig } from "../config/types.js";
import { bundledTechnologies } from "../power/bundled-table.js";
import { type BundledTrace, bundledTraces } from "../trace/bundled.js";
import { recordedWorkload, type Workload, workloads } from "../trace/workloads.js";

/** All that can be named in place of a file. */
export interface Catalogue {
  format: "cachesmith-presets/1";
  presets: { name: string; config: ResolvedConfig }[];
  traces: readonly BundledTrace[];
  workloads: (Workload & { recorded: boolean })[];
  technologies: string[];
}

export function presetNamed(name: string): ResolvedConfig {
  if (!Object.hasOwn(presets, name))
    throw new InputError(`There is no preset "${name}". ${presetAdvice(name)}`);
  return resolveConfig(presets[name]);
}

export function catalogue(): Catalogue {
  return {
    format: "cachesmith-presets/1",
    presets: Object.keys(presets).map((name) => ({ name, config: presetNamed(name) })),
    traces: bundledTraces,
    workloads: workloads.map((workload) => ({
      ...workload,
      recorded: recordedWorkload(workload.name) !== undefined,
    })),
    technologies: bundledTechnologies(),
  };
}
