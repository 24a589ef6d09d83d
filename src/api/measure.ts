import { labelled } from "../config/labels.js";
import type { Activity } from "../contracts/activity.js";
import { type Result, toResult } from "../result/result.js";
import { type AccessOptions, toAccesses } from "../trace/accesses.js";
import type { Batch } from "../trace/batch.js";
import type { Trace } from "../trace/open.js";
import type { Cache } from "./cache.js";
import type { RunOptions } from "./options.js";

/** Hands a trace's accesses to `play` and prices its activity. Whatever else it returns joins the result. */
export async function measure<Played extends { activity: Activity }>(
  { design, technology }: Cache,
  trace: Trace,
  { limit, warmup = 0, flushAtEnd = false, onWarning }: RunOptions,
  play: (batches: AsyncIterable<Batch>) => Promise<Played>,
  {
    takesUnsplit,
    split = toAccesses,
  }: Pick<AccessOptions, "takesUnsplit"> & { split?: typeof toAccesses } = {},
): Promise<Result & Omit<Played, "activity">> {
  const { activity, ...rest } = await play(
    split(trace, design, { limit, warmup, flushAtEnd, takesUnsplit, warn: onWarning }),
  );
  const use = {
    name: trace.name,
    format: trace.format,
    ...trace.treatment,
    ...(limit && { limit }),
    warmup,
    flushAtEnd,
  };
  return { ...toResult(labelled(design), technology, use, activity), ...rest };
}
