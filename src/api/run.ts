import { runModel } from "../../golden/run.js";
import type { ConfigSource } from "../config/load.js";
import type { Activity } from "../contracts/activity.js";
import type { Result } from "../result/result.js";
import type { Batch } from "../trace/batch.js";
import { takesPcs } from "../trace/needs.js";
import type { Trace } from "../trace/open.js";
import { type Cache, loadCache } from "./cache.js";
import { measure } from "./measure.js";
import type { RunOptions, TraceSource } from "./options.js";
import { openSource } from "./trace-source.js";

export function runCache(cache: Cache, trace: Trace, options: RunOptions): Promise<Result> {
  const play = async (batches: AsyncIterable<Batch>): Promise<{ activity: Activity }> => ({
    activity: await runModel(cache.design, batches),
  });
  return measure(cache, trace, options, play, { takesUnsplit: true });
}

/** Runs the golden model on a trace: a file, "-" for standard input, a bundled trace's name, or a program. */
export async function run(
  config: ConfigSource,
  trace: TraceSource,
  options: RunOptions = {},
): Promise<Result> {
  const cache = await loadCache(config, options);
  const savings = { ignoresPcs: !takesPcs(cache.design) };
  return runCache(cache, await openSource(trace, options, savings), options);
}
