import type { Labelled } from "../config/labels.js";
import type { Activity } from "../contracts/activity.js";
import { type Energy, type PricedArray, type Pricing, priceArrays } from "../power/energy.js";
import type { Technology } from "../power/technology.js";
import type { Treatment } from "../trace/trace.js";
import { type Counts, withEveryCount } from "./counts.js";

/** The trace behind a result, and the part of it that was counted. */
export interface TraceUse extends Treatment {
  name: string;
  format: string;
  limit?: number;
  warmup: number;
  flushAtEnd: boolean;
}

/** One cache on one trace. */
export interface Result extends Labelled {
  format: "cachesmith-result/1";
  trace: TraceUse;
  cycles: number;
  counts: Counts;
  arrays: PricedArray[];
  energy: Energy;
  pricing: Pricing;
}

export function toResult(
  { config, labels }: Labelled,
  technology: Technology,
  trace: TraceUse,
  activity: Activity,
): Result {
  const { cycles } = activity;
  const counts = withEveryCount(activity.counts);
  const priced = priceArrays(activity.arrays, technology, config.system);
  return {
    format: "cachesmith-result/1",
    config,
    ...(labels && { labels }),
    trace,
    cycles,
    counts,
    ...priced,
  };
}

export function microsecondsOf({ cycles, config }: Result): number {
  return cycles / config.system.clockMHz;
}
