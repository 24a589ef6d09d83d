// What `cachesmith profile` offers to a technique that works something out ahead of a run.
import type { Design } from "./design.js";

/** Consecutive records of a trace, a column for each field. They are valid until the next are asked for. */
export interface Records {
  readonly count: number;
  /** One of `Op`. Those up to `Op.Fetch` are references. */
  readonly op: Uint8Array;
  readonly addressLow: Uint32Array;
  readonly addressHigh: Uint32Array;
  readonly size: Uint32Array;
  readonly pcLow: Uint32Array;
  readonly pcHigh: Uint32Array;
  /** The hinted way plus 1, or 0. A profile may write it. */
  readonly way: Uint8Array;
  hintsOf(index: number): readonly string[];
  setHints(index: number, names: readonly string[]): void;
}

/** Is told where an access left its line. The way is -1 if the line was not installed. */
export type AccessWatcher = (accesses: Records, index: number, set: number, way: number) => void;

export interface RunCost {
  cycles: number;
  accesses: number;
  energyPj: number;
}

/** The cache's golden model, which plays the pieces of a trace that it is given. */
export interface Replay {
  play(records: Records, start: number, end: number, watch?: AccessWatcher): void;
  /** Plays a record that is not in the trace: a reference to address 0, or a command with this mode. */
  insert(op: number, mode?: number): void;
  /** Adds what has been played since the last charge to an account, which any value can name. */
  charge(account: unknown): void;
  costOf(account: unknown): RunCost;
}

/** A function of `--symbols`, or else a block of 4 KiB. A region is always the same object. */
export interface CodeRegion {
  readonly name: string;
}

/** Sees a record, may put commands in front of it, and returns whether it stays. */
export type RecordEditor = (
  records: Records,
  index: number,
  insert: (op: number, mode?: number) => void,
) => boolean;

export interface ProfileContext {
  readonly design: Design;
  /** What messages call the trace. */
  readonly trace: string;
  /** The trace from its start. `needsPcs` names what needs them, and has a trace without PCs refused. */
  pass(options?: { needsPcs?: string }): AsyncIterable<Records>;
  /** Such a pass, edited. The gap of a record that goes is handed on to the next. */
  editedPass(edit: RecordEditor): AsyncIterable<Records>;
  /** A new, empty cache. */
  replay(): Replay;
  regionOf(pc: number): CodeRegion;
  /** Ends the command as for bad input. */
  refuse(message: string): never;
}

/** The names of the files, and the helpers with which all reports are written. */
export interface ReportWords {
  readonly trace: string;
  readonly output: string;
  formatCount(count: number): string;
  formatShare(part: number, whole: number): string;
  plural(count: number, one: string, many?: string): string;
  table(rows: readonly (readonly string[])[], alignments?: string): string;
}

/** Its fields become those of the command's JSON. */
export interface ProfileSummary {
  kind: string;
}

export type Profiling<Summary = ProfileSummary> = {
  /** Whether it calls `regionOf`, so that `--symbols` has an effect. */
  takesSymbols?: boolean;
  report(summary: Summary, words: ReportWords): string;
} & (
  | {
      /** Gives the trace to write, from a pass. The summary need not be whole until that has been read. */
      annotate(context: ProfileContext): Promise<{ summary: Summary; records: AsyncIterable<Records> }>;
    }
  | {
      /** Gives new values for some of the technique's keys, with which the configuration is written. */
      tune(context: ProfileContext): Promise<{ summary: Summary; keys: object }>;
    }
);
