import type { Labelled } from "../config/labels.js";
import type { CosimResult } from "./cosim-result.js";
import type { Ratios } from "./ratios.js";
import type { Result, TraceUse } from "./result.js";

/** What a sweep keeps of one cache's result on one trace. */
export type SweptRun = Pick<Result, "cycles" | "counts" | "energy" | "pricing">;

/** Geometric means over the traces. */
export interface Means {
  microseconds: number;
  energyPj: number;
}

export interface SweptPoint extends Labelled {
  /** Counts from 1, in the order of the sweep file. Failed points have a number too. */
  id: number;
  /** The values that it takes from `vary`, by dotted key. */
  settings: Record<string, unknown>;
  /** The index of the baseline that it is held against. */
  baseline: number;
  runs: (SweptRun & { ratios: Ratios })[];
  mean: Means & { ratios: Ratios };
  /** No other point is better in mean time or energy and as good in the other. */
  onFront: boolean;
}

export interface FailedPoint extends Pick<SweptPoint, "id" | "settings"> {
  reason: string;
}

export interface Refusal {
  key: string;
  reason: string;
  count: number;
}

export interface SweepResult {
  format: "cachesmith-sweep-result/1";
  traces: TraceUse[];
  /** Each became a point or a failed point, was refused, or was a duplicate of an earlier one. */
  combinations: number;
  duplicates: number;
  refused: Refusal[];
  failed: FailedPoint[];
  /** The baseline, once for each number of banks. */
  baselines: (Labelled & { name: string; banks: number; runs: SweptRun[]; mean: Means })[];
  points: SweptPoint[];
  maxSlowdown: number | null;
  /** The id of the point with the lowest mean energy × delay within `maxSlowdown`, if any is. */
  best: number | null;
  /** The co-simulation of the best point, for each trace. */
  verified?: CosimResult[];
  notes: string[];
}

export function bestPoint({ points, best }: SweepResult): SweptPoint | undefined {
  return points.find(({ id }) => id === best);
}

export function byEnergyDelay({ mean: a }: SweptPoint, { mean: b }: SweptPoint): number {
  return a.energyPj * a.microseconds - b.energyPj * b.microseconds;
}

/** The slack keeps rounding in the mean from ruling out a point that is exactly on the bound. */
export function isWithin({ mean }: SweptPoint, maxSlowdown: number | null): boolean {
  return maxSlowdown === null || (mean.ratios.time ?? 1) <= 1 + maxSlowdown + 1e-12;
}

/** A cache's runs as results, but for their arrays, which a sweep does not keep. */
export function resultsOf(
  { config, labels, runs }: Labelled & { runs: readonly SweptRun[] },
  traces: readonly TraceUse[],
): Result[] {
  return runs.map((run, at) => ({
    format: "cachesmith-result/1",
    config,
    labels,
    trace: traces[at],
    arrays: [],
    ...run,
  }));
}

/** Every file that a sweep may write in its folder. */
export const sweepFileNames = ["sweep.json", "points.csv", "runs.csv", "report.html", "best.yaml"] as const;
export type SweepFileName = (typeof sweepFileNames)[number];
