import { statSync } from "node:fs";
import { runTimeline } from "../../../golden/run.js";
import type { Timeline } from "../../result/comparison.js";
import type { Result } from "../../result/result.js";
import type { Trace } from "../../trace/open.js";
import { cosimCache } from "../cosim.js";
import { measure } from "../measure.js";
import type { CompareOptions, TraceSource } from "../options.js";
import { runCache } from "../run.js";
import { openSource } from "../trace-source.js";
import type { Entrant } from "./line-up.js";
import { shareTrace } from "./share-trace.js";

/** Each co-simulation may start a compiler, so only a pipe, which cannot be read again, gets more at once. */
const simulationsAtOnce = 4;

function isPipe(trace: TraceSource): boolean {
  if (typeof trace !== "string") return true;
  return trace === "-" || statSync(trace, { throwIfNoEntry: false })?.isFile() === false;
}

/** Runs every entrant on one trace. There are timelines only if a page is to be drawn. */
export async function measureAll(
  entrants: readonly Entrant[],
  source: TraceSource,
  options: CompareOptions,
): Promise<{ results: Result[]; timelines: Timeline[] }> {
  const timelines: Timeline[] = [];
  const sampled = entrants.map((entrant, index) => async (trace: Trace): Promise<Result> => {
    const { timeline, ...result } = await measure(entrant, trace, options, (batches) =>
      runTimeline(entrant.design, batches),
    );
    timelines[index] = timeline;
    return result;
  });
  const plain = entrants.map((entrant) => (trace: Trace): Promise<Result> => {
    const onProgress = (message: string): void => options.onProgress?.(`${entrant.name}: ${message}`);
    return options.sim
      ? cosimCache(entrant, trace, { ...options, onProgress })
      : runCache(entrant, trace, options);
  });
  // The Verilog is not sampled, so a page of its figures needs the model's runs as well.
  const readers = options.html ? [...(options.sim ? plain : []), ...sampled] : plain;
  const atOnce = options.sim && !isPipe(source) ? simulationsAtOnce : readers.length;
  const results: Result[] = [];
  while (readers.length > 0)
    results.push(...(await shareTrace(await openSource(source, options), readers.splice(0, atOnce))));
  return { results: results.slice(0, entrants.length), timelines };
}
