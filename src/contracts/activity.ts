/** The counts that the core keeps. Techniques add their own. */
export const coreCounts = [
  ...["accesses", "reads", "writes", "misses", "readMisses", "writeMisses"],
  ...["writebacks", "memoryReads", "memoryWrites", "tagWays", "dataWays"],
  ...["primaryHits", "secondaryHits", "sleepHits", "primaryWays"],
  ...["secondaryProbes", "secondaryWays", "sleepProbes", "sleepWays", "extraProbes", "wakeStalls"],
  "sharedRefills",
] as const;

/** One piece of state and what was done to it. */
export interface ArrayActivity {
  name: string;
  kind: "sram" | "flops";
  rows: number;
  bits: number;
  reads: number;
  writes: number;
  bitsWritten: number;
  /** Of flip-flops, in a run that carries data: the bits whose value changed. */
  flips?: number;
  /** Rows woken. */
  wakes: number;
  awakeRowCycles: number;
  sleepRowCycles: number;
  offRowCycles: number;
}

/** The core's counts, and those of techniques under their own names. One that does not apply is 0. */
export type ActivityCounts = Record<(typeof coreCounts)[number], number> & Record<string, number>;

/** All that a run measures. The golden model and the Verilog each give one. */
export interface Activity {
  cycles: number;
  counts: ActivityCounts;
  arrays: ArrayActivity[];
}
