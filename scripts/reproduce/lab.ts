import { loadCache } from "../../src/api/cache.js";
import { runCache } from "../../src/api/run.js";
import { loadTechnology } from "../../src/power/technology.js";
import { type Result, toResult } from "../../src/result/result.js";
import { type Batch, Op } from "../../src/trace/batch.js";
import { openTrace } from "../../src/trace/open.js";

const kinds = { data: [Op.Read, Op.Write], reads: [Op.Read], instructions: [Op.Fetch] };

/** How a run departs from its preset and its trace. */
export interface Setup {
  set?: readonly string[];
  /** Play the trace once before the pass that is counted. */
  warm?: boolean;
  /** Multiplies the cycles between accesses. */
  stretch?: number;
  /** Keep only the records of this kind. */
  only?: keyof typeof kinds;
}

/** A run priced in 32nm-hp, and the run of the cache that it is held against. */
export interface Pair {
  ours: Result;
  base: Result;
}

function alter(batch: Batch, { stretch = 1, only }: Setup): Batch {
  const columns = Object.values(batch).filter((column) => ArrayBuffer.isView(column)) as Uint32Array[];
  let kept = 0;
  for (let i = 0; i < batch.count; i++) {
    if (only && !kinds[only].some((op) => op === batch.op[i])) continue;
    batch.gap[i] *= stretch;
    if (kept < i) for (const column of columns) column[kept] = column[i];
    kept++;
  }
  batch.count = kept;
  return batch;
}

async function* records(trace: string, setup: Setup): AsyncIterable<Batch> {
  for (let pass = setup.warm ? 2 : 1; pass > 0; pass--)
    for await (const batch of (await openTrace(trace)).batches) yield alter(batch, setup);
}

/** The same run where leakage hardly counts. */
export function inLstp(result: Result): Result {
  return toResult(result.config, loadTechnology("32nm-lstp"), result.trace, result);
}

/** Runs the golden model for the sections, and no run twice. */
export class Lab {
  private readonly done = new Map<string, Result>();

  /** `limit` cuts every run short, for a quick test. */
  constructor(readonly limit?: number) {}

  async run(preset: string, trace: string, setup: Setup = {}): Promise<Result> {
    const key = JSON.stringify([preset, trace, setup]);
    const result = this.done.get(key) ?? (await this.measure(preset, trace, setup));
    this.done.set(key, result);
    return result;
  }

  /** A second-level preset on each trace, with `l2-plain` banked like it. `set` applies to the preset alone. */
  async againstPlain(preset: string, traces: readonly string[], setup: Setup = {}): Promise<Pair[]> {
    const pairs: Pair[] = [];
    for (const trace of traces) {
      const ours = await this.run(preset, trace, setup);
      const { banks } = (await loadCache(preset, setup)).design;
      pairs.push({ ours, base: await this.run("l2-plain", trace, { ...setup, set: [`banks=${banks}`] }) });
    }
    return pairs;
  }

  private async measure(preset: string, name: string, setup: Setup): Promise<Result> {
    const cold = setup.warm ? await this.run(preset, name, { ...setup, warm: undefined }) : undefined;
    const trace = { name, format: "native", batches: records(name, setup) };
    return runCache(await loadCache(preset, setup), trace, {
      limit: this.limit,
      warmup: cold?.counts.accesses,
    });
  }
}
