import { type Cache, loadCache } from "../../src/api/cache.js";
import { runCache } from "../../src/api/run.js";
import { sift } from "../../src/api/trace-sieve.js";
import type { ActivityCounts } from "../../src/contracts/activity.js";
import { loadTechnology } from "../../src/power/technology.js";
import { profileContext } from "../../src/profile/context.js";
import { Regions } from "../../src/profile/regions.js";
import { type Result as StoredResult, toResult } from "../../src/result/result.js";
import type { Batch } from "../../src/trace/batch.js";
import type { Trace } from "../../src/trace/trace.js";
import { type Alteration, loadStream } from "./streams.js";

/** Its counts are open, so that a section compiles whether or not its technique is registered. */
export type Result = StoredResult & { counts: ActivityCounts };

/** How a run departs from its preset and its trace. */
export interface Setup extends Alteration {
  set?: readonly string[];
  /** Play the trace once before the pass that is counted. */
  warm?: boolean;
  /** Profile the cache on this same stream first. */
  profiled?: boolean;
}

/** A run priced in 32nm-hp, and the run of the cache that it is held against. */
export interface Pair {
  ours: Result;
  base: Result;
}

const lstp = loadTechnology("32nm-lstp");

/** The same run where leakage hardly counts. */
export function inLstp(result: Result): Result {
  return toResult(result, lstp, result.trace, result);
}

async function once<Value>(
  known: Map<string, Value>,
  key: unknown,
  make: () => Promise<Value>,
): Promise<Value> {
  const value = known.get(JSON.stringify(key)) ?? (await make());
  known.set(JSON.stringify(key), value);
  return value;
}

/** Runs the golden model for the sections, and no run twice. */
export class Lab {
  private readonly results = new Map<string, Result>();
  private readonly streams = new Map<string, Batch[]>();

  /** `limit` cuts every run short, for a quick test. */
  constructor(readonly limit?: number) {}

  async run(preset: string, trace: string, setup: Setup = {}): Promise<Result> {
    const cache = await loadCache(preset, setup);
    const key = [cache.design.config, trace, { ...setup, set: undefined }];
    return once(this.results, key, async () => {
      const cold = setup.warm ? await this.run(preset, trace, { ...setup, warm: undefined }) : undefined;
      const options = { limit: this.limit, warmup: cold?.counts.accesses };
      if (setup.profiled) return runCache(...(await this.profile(cache, preset, trace, setup)), options);
      return runCache(cache, await this.open(trace, setup), options);
    });
  }

  /** A preset on each trace, with the plain one of its level banked like it. `set` applies to the preset alone. */
  async againstPlain(preset: string, traces: readonly string[], setup: Setup = {}): Promise<Pair[]> {
    const plain = preset.replace(/-.*/, "-plain");
    const { banks } = (await loadCache(preset, setup)).design;
    const pairs: Pair[] = [];
    for (const trace of traces) {
      const ours = await this.run(preset, trace, setup);
      const base = await this.run(plain, trace, { ...setup, set: [`banks=${banks}`], profiled: undefined });
      pairs.push({ ours, base });
    }
    return pairs;
  }

  private async open(name: string, { stretch, only, paced, warm }: Setup): Promise<Trace> {
    const alteration = { stretch, only, paced };
    const stream = await once(this.streams, [name, alteration], () => loadStream(name, alteration));
    async function* batches(): AsyncIterable<Batch> {
      yield* stream;
      if (warm) yield* stream;
    }
    return { name, format: "native", batches: batches() };
  }

  /** What `cachesmith profile` would write, with no file between. */
  private async profile(cache: Cache, preset: string, name: string, setup: Setup): Promise<[Cache, Trace]> {
    const open = async (): Promise<Trace> => {
      const trace = await this.open(name, setup);
      return { ...trace, batches: sift(trace, { limit: this.limit }) };
    };
    const [profiling] = cache.design.techniques.flatMap(
      ({ technique, options }) => technique.profile?.(options) || [],
    );
    const context = await profileContext(cache, open, new Regions([]), console.warn);
    if ("annotate" in profiling) {
      const { records } = await profiling.annotate(context);
      return [cache, { name, format: "native", batches: records as AsyncIterable<Batch> }];
    }
    const { keys } = await profiling.tune(context);
    const tuned = Object.entries(keys).map(([key, value]) => `retention.${key}=${JSON.stringify(value)}`);
    return [await loadCache(preset, { set: [...(setup.set ?? []), ...tuned] }), await open()];
  }
}
