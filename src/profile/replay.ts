import { Profiler } from "../../golden/profile.js";
import type { Design } from "../config/design.js";
import type { Activity } from "../contracts/activity.js";
import type { AccessWatcher, Records, Replay, RunCost } from "../contracts/profile.js";
import { priceArrays } from "../power/energy.js";
import type { Technology } from "../power/technology.js";
import { Batch, Op } from "../trace/batch.js";
import { Splitter } from "../trace/splitter.js";
import type { Trace } from "../trace/trace.js";

/** Adds all that a cost reads. */
function accumulate(total: Activity, lap: Activity): void {
  total.cycles += lap.cycles;
  total.counts.accesses += lap.counts.accesses;
  for (let index = 0; index < lap.arrays.length; index++) {
    const sum = total.arrays[index];
    const more = lap.arrays[index];
    sum.reads += more.reads;
    sum.writes += more.writes;
    sum.bitsWritten += more.bitsWritten;
    sum.wakes += more.wakes;
    sum.awakeRowCycles += more.awakeRowCycles;
    sum.sleepRowCycles += more.sleepRowCycles;
    sum.offRowCycles += more.offRowCycles;
  }
}

export class ModelReplay implements Replay {
  private readonly model: Profiler;
  private readonly splitter: Splitter;
  private readonly accounts = new Map<unknown, Activity>();

  constructor(
    private readonly cache: { design: Design; technology: Technology },
    trace: Trace,
    warn: (message: string) => void,
  ) {
    this.model = new Profiler(cache.design);
    this.splitter = new Splitter(trace, cache.design, warn);
  }

  play(records: Records, start: number, end: number, watch?: AccessWatcher): void {
    const { splitter, model } = this;
    splitter.feed(records as Batch, start, end);
    while (splitter.hasInput) {
      const accesses = splitter.fill(Number.POSITIVE_INFINITY);
      model.play(
        accesses,
        0,
        accesses.count,
        watch && ((index, set, way) => watch(accesses, index, set, way)),
      );
    }
  }

  insert(op: number, mode = 0): void {
    const batch = new Batch(1);
    batch.add(op as Op, 0, 0, op <= Op.Fetch ? 1 : mode);
    this.model.play(batch, 0, 1);
  }

  charge(account: unknown): void {
    const lap = this.model.lap();
    const total = this.accounts.get(account);
    if (total) accumulate(total, lap);
    else this.accounts.set(account, lap);
  }

  costOf(account: unknown): RunCost {
    const total = this.accounts.get(account);
    if (!total) return { cycles: 0, accesses: 0, energyPj: 0 };
    const { design, technology } = this.cache;
    const { energy } = priceArrays(total.arrays, technology, design.config.system);
    return { cycles: total.cycles, accesses: total.counts.accesses, energyPj: energy.totalPj };
  }
}
