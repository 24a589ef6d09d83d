/** Every count of a result, in the order in which it is printed. One that does not apply is 0. */
export const countNames = [
  "accesses",
  "reads",
  "writes",
  "misses",
  "readMisses",
  "writeMisses",
  "writebacks",
  "memoryReads",
  "memoryWrites",
  "tagWays",
  "dataWays",
  "primaryHits",
  "secondaryHits",
  "sleepHits",
  "primaryWays",
  "secondaryProbes",
  "secondaryWays",
  "sleepProbes",
  "sleepWays",
  "demotions",
  "modeChanges",
  "setBufferHits",
  "extraProbes",
  "lineBufferHits",
  "wakeStalls",
  "decays",
  "resizes",
] as const;
export type CountName = (typeof countNames)[number];
export type Counts = Record<CountName, number>;

/** A count that is newer than the file that held these is 0. One that is unknown here is kept. */
export function withEveryCount(counts: Partial<Counts>): Counts {
  return { ...(Object.fromEntries(countNames.map((name) => [name, 0])) as Counts), ...counts };
}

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

/** All that a run measures. The golden model and the Verilog each give one. */
export interface Activity {
  cycles: number;
  counts: Counts;
  arrays: ArrayActivity[];
}
