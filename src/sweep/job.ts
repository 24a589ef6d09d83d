import { runModel } from "../../golden/run.js";
import { deriveDesign } from "../config/design.js";
import type { ResolvedConfig } from "../config/types.js";
import type { Workspace } from "../files/store.js";
import { priceArrays } from "../power/energy.js";
import type { Technology } from "../power/technology.js";
import { type AccessOptions, toAccesses } from "../trace/accesses.js";
import { replay, type Spool } from "./spool.js";
import { writeEntry } from "./store.js";

/** One cache on one trace. It is plain data, so that it can go to a worker or to another machine. */
export interface Job {
  key: string;
  config: ResolvedConfig;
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

/** The default export is what the worker pool calls. */
export default async function runJob({
  key,
  config,
  technology,
  spool,
  window,
  workspace,
}: Job): Promise<void> {
  const design = deriveDesign(config);
  const warnings: string[] = [];
  const accesses = toAccesses(replay(spool), design, { ...window, warn: (text) => warnings.push(text) });
  const { cycles, counts, arrays } = await runModel(design, accesses);
  const { energy, pricing } = priceArrays(arrays, technology, design.config.system);
  writeEntry(workspace.store, workspace.scratch, key, { run: { cycles, counts, energy, pricing }, warnings });
}
