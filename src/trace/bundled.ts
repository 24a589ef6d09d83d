import { packagePath } from "../common/package.js";
import { recordedWorkload } from "./workloads.js";

export interface BundledTrace {
  readonly name: string;
  readonly summary: string;
  /** 1 for what a core asks of its first-level cache, 2 for what first-level caches send on. */
  readonly level: 1 | 2;
}

export const bundledTraces: readonly BundledTrace[] = [
  { name: "gcc", summary: "GCC compiling a C file at -O2", level: 2 },
  { name: "xz", summary: "xz compressing text", level: 2 },
  { name: "sort", summary: "GNU sort ordering lines of text", level: 2 },
  { name: "perl", summary: "Perl counting the words of a text", level: 2 },
  { name: "sqlite", summary: "SQLite filling an indexed table", level: 2 },
  { name: "gcc-l1", summary: "GCC's own fetches, reads and writes, with PCs", level: 1 },
  { name: "threads-l1", summary: "Two threads, with values, branches, displacements and hints", level: 1 },
];

/** The file of the bundled trace or the recorded workload with this name, if there is one. */
export function bundledPath(name: string): string | undefined {
  return bundledTraces.some((trace) => trace.name === name)
    ? packagePath("traces", `${name}.trace.gz`)
    : recordedWorkload(name);
}
