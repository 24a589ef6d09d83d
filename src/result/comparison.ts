import type { CosimResult } from "./cosim-result.js";
import type { Ratios } from "./ratios.js";
import type { Result } from "./result.js";

export interface ComparedDesign {
  /** The preset or file as it was given. */
  name: string;
  banks: number;
  /** The index in `designs` of what it is held against. A baseline gives its own. */
  baseline: number;
  /** One for each trace, in order. */
  runs: { result: Result | CosimResult; ratios: Ratios }[];
  /** Over the traces. */
  geometricMean: Ratios;
}

export interface Comparison {
  format: "cachesmith-comparison/1";
  /** The baseline comes once for each way in which it was banked, ahead of the designs that it serves. */
  designs: ComparedDesign[];
  /** What was done to keep the comparison fair, and where it is not. */
  notes: string[];
}

/** Totals since counting began, and the mode, at moments of one run. The last is its end. */
export type Timeline = readonly Record<"cycle" | "accesses" | "misses" | "sleepHits" | "mode", number>[];
