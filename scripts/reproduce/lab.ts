import { type Cache, loadCache } from "../../src/api/cache.js";
import { runCache } from "../../src/api/run.js";
import type { ActivityCounts } from "../../src/contracts/activity.js";
import { loadTechnology } from "../../src/power/technology.js";
import { profileContext } from "../../src/profile/context.js";
import { Regions } from "../../src/profile/regions.js";
import { type Result as StoredResult, toResult } from "../../src/result/result.js";
import type { Batch } from "../../src/trace/batch.js";
import type { BatchStore } from "../../src/trace/batch-store.js";
import { takesPcs } from "../../src/trace/needs.js";
import { openTrace } from "../../src/trace/open.js";
import type { Trace } from "../../src/trace/trace.js";
import { type Alteration, spool } from "./streams.js";
import { isHeldOut, type Level, programs, type Suite, type Window, type WindowName } from "./suite.js";

/** Its counts are open, so that a section compiles whether or not its technique is registered. */
export type Result = StoredResult & { counts: ActivityCounts };

/** How a run departs from its preset and its trace. */
export interface Setup extends Alteration {
  set?: readonly string[];
  /** By default, that of the preset's level. */
  window?: WindowName;
  /** Profile the cache on this same stream first. */
  profiled?: boolean;
  /** Leave out the held-out programs, as a profile does too. */
  searching?: boolean;
}

/** A run priced in 32nm-hp, and the run of the cache that it is held against. */
export interface Pair {
  ours: Result;
  base: Result;
  heldOut: boolean;
}

/** A preset, and the keys that are set on it. */
type Side = readonly [preset: string, set?: readonly string[]];

/** All that decides a run but its cache and its trace. */
export type Method = Alteration & Window & Pick<Setup, "profiled">;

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

const levelOf = (preset: string): Level => (preset.startsWith("l1-") ? 1 : 2);

/** The plain preset of the same level and the same requester. */
export function plainOf(preset: string): string {
  return `l${levelOf(preset)}-plain${preset.endsWith("-overlap") ? "-overlap" : ""}`;
}

/** Runs the golden model for the sections, and no run twice. */
export class Lab {
  private readonly results = new Map<string, Result>();
  private readonly spools = new Map<string, BatchStore>();

  constructor(readonly suite: Suite) {}

  async run(preset: string, trace: string, setup: Setup = {}): Promise<Result> {
    const { set, stretch, only, paced, profiled } = setup;
    const window = this.suite.windows[setup.window ?? (levelOf(preset) === 1 ? "first" : "second")];
    const method = { stretch, only, paced, profiled, ...window };
    const cache = await loadCache(preset, { set });
    const key = [{ ...cache.design.config, name: undefined }, trace, method];
    return once(this.results, key, () => this.measure(cache, [preset, set], trace, method));
  }

  /** Two caches on each program of the suite, or on the traces given. Only ours is profiled. */
  async pairs(ours: Side, base: Side, setup: Setup = {}, traces?: readonly string[]): Promise<Pair[]> {
    const streams =
      traces?.map((trace) => ({ trace, heldOut: false })) ??
      programs.map((program) => ({
        trace: this.suite.traceOf(program, levelOf(ours[0])),
        heldOut: isHeldOut(program),
      }));
    const pairs: Pair[] = [];
    for (const { trace, heldOut } of streams) {
      if (heldOut && (setup.searching || setup.profiled)) continue;
      pairs.push({
        ours: await this.run(ours[0], trace, { ...setup, set: ours[1] }),
        base: await this.run(base[0], trace, { ...setup, set: base[1], profiled: undefined }),
        heldOut,
      });
    }
    return pairs;
  }

  /** A preset, and its plain one banked like it. `set` applies to the preset alone. */
  async againstPlain(preset: string, setup: Setup = {}, traces?: readonly string[]): Promise<Pair[]> {
    const { banks } = (await loadCache(preset, { set: setup.set })).design;
    return this.pairs([preset, setup.set], [plainOf(preset), [`banks=${banks}`]], setup, traces);
  }

  close(): void {
    for (const store of this.spools.values()) store.close();
    this.spools.clear();
  }

  protected async measure(cache: Cache, side: Side, trace: string, method: Method): Promise<Result> {
    const open = (): Promise<Trace> => this.open(trace, method, cache);
    const options = { warmup: method.warmup, limit: method.limit };
    if (method.profiled) return runCache(...(await this.profile(cache, side, open)), options);
    return runCache(cache, await open(), options);
  }

  private async open(name: string, method: Method, { design }: Cache): Promise<Trace> {
    const { stretch, only, paced, warmup = 0, limit = Number.POSITIVE_INFINITY } = method;
    const length = warmup + limit;
    if (!Number.isFinite(length) && !stretch && !only)
      return openTrace(name, {}, { ignoresPcs: !takesPcs(design) });
    const alteration = { stretch, only, paced };
    const store = await once(this.spools, [name, length, alteration], () => spool(name, length, alteration));
    async function* batches(): AsyncIterable<Batch> {
      yield* store.batches();
    }
    return { name, format: "native", batches: batches() };
  }

  /** What `cachesmith profile` would write, with no file between. */
  private async profile(
    cache: Cache,
    [preset, set = []]: Side,
    open: () => Promise<Trace>,
  ): Promise<[Cache, Trace]> {
    const [profiling] = cache.design.techniques.flatMap(
      ({ technique, options }) => technique.profile?.(options) || [],
    );
    const context = await profileContext(cache, open, new Regions([]), console.warn);
    if ("annotate" in profiling) {
      const { records } = await profiling.annotate(context);
      return [cache, { name: context.trace, format: "native", batches: records as AsyncIterable<Batch> }];
    }
    const { keys } = await profiling.tune(context);
    const tuned = Object.entries(keys).map(([key, value]) => `retention.${key}=${JSON.stringify(value)}`);
    return [await loadCache(preset, { set: [...set, ...tuned] }), await open()];
  }
}
