import type { Design } from "../config/design.js";
import { checkRoom } from "../files/store.js";
import { plural } from "../report/format.js";
import type { SweptRun } from "../result/sweep-result.js";
import { digest } from "./digest.js";
import { type Execution, type Executor, type Job, pluginDigests } from "./job.js";
import { identityOf } from "./space.js";
import type { Spool } from "./spool.js";
import { type Entry, modelVersion, readEntry } from "./store.js";

export type Subject = Pick<Job, "technology"> & { design: Design };

/** A cache's run on each trace, or why the first of them that failed did. */
export type Measured = SweptRun[] | { reason: string };

export interface Bench extends Pick<Job, "window" | "workspace">, Omit<Execution, "onDone"> {
  spools: readonly Spool[];
  execute: Executor;
  onWarning(message: string): void;
}

/** Tells of every tenth of the way. */
function progressOf(total: number, onProgress?: (message: string) => void): (done: number) => void {
  let told = 0;
  return (done) => {
    const tenths = Math.floor((10 * done) / total);
    if (tenths > told) onProgress?.(`${done} of ${plural(total, "run")} done`);
    told = Math.max(told, tenths);
  };
}

/** Takes from the store what it has, and runs the rest. */
export async function measureAll(
  subjects: readonly Subject[],
  bench: Bench,
): Promise<Map<Subject, Measured>> {
  const { spools, window, workspace, execute, onProgress, onWarning } = bench;
  const version = modelVersion();
  const tables = new Map(
    [...new Set(subjects.map((one) => one.technology))].map((one) => [one, digest(one)]),
  );
  const jobsOf = ({ design, technology }: Subject): Job[] => {
    const plugins = pluginDigests(design.installed);
    const cache = [identityOf(design), tables.get(technology), ...plugins];
    return spools.map((spool) => {
      const key = digest([version, cache, spool.digest, window]);
      return { key, config: design.config, plugins, technology, spool, window, workspace };
    });
  };
  const bySubject = new Map(subjects.map((subject) => [subject, jobsOf(subject)]));
  const jobs = new Map([...bySubject.values()].flat().map((job) => [job.key, job]));
  const entries = new Map<string, Entry | undefined>();
  for (const key of jobs.keys()) entries.set(key, readEntry(workspace.store, key));

  const missing = [...jobs.values()].filter(({ key }) => !entries.get(key));
  onProgress?.(`${plural(jobs.size, "run")}: ${jobs.size - missing.length} stored, ${missing.length} to do`);
  const onDone = progressOf(missing.length, onProgress);
  bench.signal?.throwIfAborted();
  const failures = missing.length > 0 ? await execute(missing, { ...bench, onDone }) : undefined;
  // A full disk is no fault of a design, and a ranking of those that happened to fit would mislead.
  if (failures?.size) checkRoom(workspace);
  for (const { key } of missing) entries.set(key, readEntry(workspace.store, key));

  const outcomeOf = (own: readonly Job[]): Measured => {
    const runs: SweptRun[] = [];
    for (const { key } of own) {
      const entry = entries.get(key);
      if (!entry) return { reason: failures?.get(key) ?? "Its result was removed from the store." };
      entry.warnings.forEach(onWarning);
      runs.push(entry.run);
    }
    return runs;
  };
  return new Map([...bySubject].map(([subject, own]) => [subject, outcomeOf(own)]));
}
