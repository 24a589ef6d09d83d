import {
  type CycleIntervalOptions,
  type IntervalOptions,
  type LineAddress,
  lowestWay,
  type ModelContext,
  noWay,
  type Reconfiguration,
  type Replacement,
  type ReportWindow,
  type SetIndex,
  type StallStream,
  type WayMask,
} from "../../src/common/model.js";
import type { Design } from "../../src/contracts/design.js";
import { ActivityCounters } from "../arrays/activity-counters.js";
import { Lines } from "../arrays/lines.js";
import { Lru } from "../arrays/lru.js";
import { SetState } from "../arrays/set-state.js";
import { Srams } from "../arrays/srams.js";
import { Rank, type Scheduler } from "../engine/scheduler.js";
import type { Arbiter } from "./arbiter.js";
import { Intervals } from "./intervals.js";

export interface CacheOptions {
  readonly carriesData?: boolean;
  /** Whether to count flips and toggles, which needs data. */
  readonly toggles?: boolean;
  /** The test bench's streams, for bus adapters. */
  readonly stalls?: readonly StallStream[];
  /** For the fast path: where the state of the sets is to lie, and a cache in which no interval ever ends. */
  readonly state?: SetState;
  readonly endless?: boolean;
}

const noStalls: StallStream = { draw: () => 0 };

class Index implements SetIndex {
  onResize: ((sets: number) => void) | undefined = undefined;

  constructor(public sets: number) {}

  setOf({ low }: LineAddress): number {
    return low & (this.sets - 1);
  }

  resize(sets: number): void {
    this.sets = sets;
    this.onResize?.(sets);
  }
}

/** What a cache has before its techniques are made, and offers to them. */
export class Context implements ModelContext {
  readonly carriesData: boolean;
  readonly counters: ActivityCounters;
  readonly array: Lines;
  readonly index: Index;
  readonly intervals: Intervals;
  private policy: Replacement | undefined = undefined;

  constructor(
    readonly design: Design,
    readonly scheduler: Scheduler,
    private readonly arbiter: Arbiter,
    private readonly options: CacheOptions,
  ) {
    this.carriesData = options.carriesData ?? false;
    this.counters = new ActivityCounters(design, options.toggles ?? false);
    this.array = new Lines(design, options.state ?? new SetState(design), this.counters, this.carriesData);
    this.index = new Index(design.sets);
    this.intervals = new Intervals(scheduler, this.counters, arbiter, !options.endless);
  }

  get now(): number {
    return this.scheduler.now;
  }

  get replacement(): Replacement {
    if (this.policy === undefined)
      throw new Error("cache.replacement is not known until all techniques are made.");
    return this.policy;
  }

  set replacement(policy: Replacement) {
    this.policy = policy;
  }

  chooseVictim(set: number, ways: WayMask): number {
    const free = lowestWay(ways & ~this.array.validWays(set));
    return free === noWay ? this.replacement.victim(set, ways) : free;
  }

  lru({ hitsRenew }: { hitsRenew: boolean }) {
    return new Lru(this.array, this.counters, hitsRenew);
  }

  counter(name: string) {
    return this.counters.counter(name);
  }

  registers(name: string, rows: number, bits: number, options?: { flips: boolean }) {
    return this.counters.registers(name, rows, bits, options);
  }

  table(name: string, rows: number, bits: number) {
    return this.counters.table(name, rows, bits);
  }

  countingRegister(name: string, period: number, steps: (window: ReportWindow) => number) {
    this.counters.countingRegister(name, period, steps);
  }

  srams(name: string, bits: number) {
    const { ways, indexBits } = this.design;
    return this.counters.srams(
      new Srams((_, way) => `${name}_w${way}`, bits, { banks: 1, ways, rowBits: indexBits }),
    );
  }

  beforeReport(handIn: (window: ReportWindow) => void) {
    this.counters.beforeReport(handIn);
  }

  everyAccesses(options: IntervalOptions) {
    return this.intervals.everyAccesses(options);
  }

  everyCycles(options: CycleIntervalOptions) {
    return this.intervals.everyCycles(options);
  }

  reconfiguration(start: () => Reconfiguration) {
    return this.arbiter.reconfiguration(start);
  }

  process(component: object = {}) {
    return this.scheduler.process(component, Rank.Bus);
  }

  stalls(stream: number) {
    return this.options.stalls?.[stream] ?? noStalls;
  }
}
