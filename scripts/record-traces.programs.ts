/** The programs behind the bundled traces, and their inputs, which are the same on every run. */
import { cFunctions, compilerProper, inserts, prose } from "./workloads/inputs.js";

export interface Program {
  /** Also the name of its second-level trace. */
  readonly name: string;
  /** Reads the file `input`. */
  readonly command: () => string[];
  readonly input: () => string;
  /** Instructions that run, and warm the first-level caches, before anything is recorded. */
  readonly skip: number;
  /** The name of an unfiltered trace that starts at the same instruction. */
  readonly unfiltered?: string;
}

export const programs: readonly Program[] = [
  {
    name: "gcc",
    command: () => [compilerProper(), "-quiet", "-nostdinc", "-O2", "input"],
    input: () => cFunctions(8),
    skip: 30_000_000,
    unfiltered: "gcc-l1",
  },
  { name: "xz", command: () => ["xz", "-T1", "-c", "input"], input: () => prose(20_000), skip: 15_000_000 },
  {
    name: "sort",
    command: () => ["sort", "--parallel=1", "-S", "64M", "input"],
    input: () => prose(50_000),
    skip: 5_000_000,
  },
  {
    name: "perl",
    command: () => ["perl", "-ne", "$count{$_}++ for split; END { print scalar keys %count }", "input"],
    input: () => prose(20_000),
    skip: 10_000_000,
  },
  {
    name: "sqlite",
    command: () => ["sqlite3", ":memory:", ".read input"],
    input: () => inserts(20_000),
    skip: 10_000_000,
  },
];
