import { runModel } from "../../golden/run.js";
import { InputError } from "../common/errors.js";
import { deriveDesign } from "../config/design.js";
import { installPlugins } from "../config/plugins/install.js";
import type { Installed } from "../config/techniques/installed.js";
import type { ResolvedConfig } from "../config/types.js";
import type { Workspace } from "../files/store.js";
import { priceArrays } from "../power/energy.js";
import type { Technology } from "../power/technology.js";
import { withEveryCount } from "../result/counts.js";
import { type AccessOptions, toAccesses } from "../trace/accesses.js";
import { replay, type Spool } from "./spool.js";
import { writeEntry } from "./store.js";

/** One cache on one trace. It is plain data, so that it can go to a worker or to another machine. */
export interface Job {
  key: string;
  config: ResolvedConfig;
  /** The digests of its plug-ins, as they were when the key was made. */
  plugins: string[];
  technology: Technology;
  spool: Spool;
  window: Omit<AccessOptions, "warn">;
  workspace: Workspace;
}

export interface Execution {
  /** The most workers, or tasks of a job array. */
  jobs?: number;
  signal?: AbortSignal;
  onProgress?: (message: string) => void;
  /** Hears how many of the jobs have ended. */
  onDone(count: number): void;
}

/** Leaves each job's result in the store. Returns why the others failed, by key. */
export type Executor = (jobs: readonly Job[], execution: Execution) => Promise<Map<string, string>>;

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function pluginDigests(installed: Installed): string[] {
  return installed.flatMap(({ plugin }) => plugin?.digest ?? []);
}

/** A worker compiles each list of plug-ins once. */
const loaded = new Map<string, Installed>();

async function installedFor(config: ResolvedConfig, digests: string[]): Promise<Installed> {
  const identity = JSON.stringify([config.plugins, digests]);
  const installed = loaded.get(identity) ?? (await installPlugins(config)).installed;
  if (pluginDigests(installed).join() !== digests.join())
    throw new InputError(`${config.plugins?.join(" or ")} has changed since the sweep began. Run it again.`);
  loaded.set(identity, installed);
  return installed;
}

/** The default export is what the worker pool calls. */
export default async function runJob({
  key,
  config,
  plugins,
  technology,
  spool,
  window,
  workspace,
}: Job): Promise<void> {
  const design = deriveDesign(config, await installedFor(config, plugins));
  const warnings: string[] = [];
  const accesses = toAccesses(replay(spool), design, { ...window, warn: (text) => warnings.push(text) });
  const { cycles, counts, arrays } = await runModel(design, accesses);
  const { energy, pricing } = priceArrays(arrays, technology, design.config.system);
  const run = { cycles, counts: withEveryCount(counts), energy, pricing };
  writeEntry(workspace.store, workspace.scratch, key, { run, warnings });
}
