/** The suite that `make workloads` records into the cache folder. traces/README.md describes it. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder } from "../files/cache-folder.js";

export const workloadPrograms = {
  gcc: { summary: "GCC compiling C at -O2", heldOut: false },
  xz: { summary: "xz compressing text", heldOut: false },
  sort: { summary: "GNU sort ordering lines of text", heldOut: false },
  perl: { summary: "Perl counting the words of a text", heldOut: false },
  sqlite: { summary: "SQLite filling an indexed table", heldOut: false },
  bzip2: { summary: "bzip2 compressing text", heldOut: true },
  python: { summary: "Python parsing and printing its own library", heldOut: true },
  z3: { summary: "Z3 searching a random 3-SAT problem", heldOut: true },
  gnugo: { summary: "GNU Go playing against itself", heldOut: true },
  lame: { summary: "LAME encoding sound as MP3", heldOut: true },
} as const;
export type WorkloadProgram = keyof typeof workloadPrograms;

export interface Workload {
  readonly name: string;
  readonly program: WorkloadProgram;
  readonly summary: string;
  /** 1 for what a core asks of its first-level cache, 2 for what first-level caches send on. */
  readonly level: 1 | 2;
  /** It judges designs, and so must take no part in finding them. */
  readonly heldOut: boolean;
}

export const workloads: readonly Workload[] = (Object.keys(workloadPrograms) as WorkloadProgram[]).flatMap(
  (program): Workload[] => [
    { name: `${program}-warm`, program, level: 2, ...workloadPrograms[program] },
    { name: `${program}-warm-l1`, program, level: 1, ...workloadPrograms[program] },
  ],
);

export const HOW_TO_RECORD_WORKLOADS = "Run make workloads in a clone of cachesmith.";

export function isWorkload(name: string): boolean {
  return workloads.some((workload) => workload.name === name);
}

/** Where the workload of this name is kept, whether or not it is there. */
export function workloadFile(name: string): string {
  return join(cacheFolder(), "workloads", `${name}.cst.gz`);
}

/** The file of the workload with this name, if it has been recorded. */
export function recordedWorkload(name: string): string | undefined {
  return isWorkload(name) && existsSync(workloadFile(name)) ? workloadFile(name) : undefined;
}
