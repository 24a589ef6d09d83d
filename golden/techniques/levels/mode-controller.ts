import type { ControllerConfig } from "../../../src/config/types.js";
import { wide } from "../../core/bits.js";
import type { Clock } from "../../core/clock.js";
import { type Flops, registerBits } from "../../core/ledger.js";
import type { Basics } from "../../core/parts.js";
import { Reach } from "../../core/probe.js";
import type { Change, Controller, Modes } from "../../core/seams.js";
import { CycleInterval } from "../intervals/cycle-interval.js";
import type { Levels } from "./levels.js";

function store(counter: Flops, value: number): void {
  counter.load(counter.countsFlips ? wide(value) : 0);
}

/**
 * Grows or shrinks the cache by the miss rate of each interval. Intervals of cycles end whatever
 * the cache is doing, so it catches up with them whenever it is asked something.
 */
export class ModeController implements Controller {
  private accesses = 0;
  private misses = 0;
  private readonly clock: Clock;
  /** Unless intervals count accesses. */
  private readonly interval: CycleInterval | undefined;
  private readonly accessLimit: number;
  /** The nearest outcome that counts as a miss. */
  private readonly missFrom: Reach;
  private readonly accessFlops: Flops;
  private readonly missFlops: Flops;

  constructor(
    { clock, ledger }: Basics,
    private readonly config: ControllerConfig,
    private readonly levels: Levels,
    private readonly modes: Modes,
  ) {
    const { interval, unit, counts } = config;
    const timed = unit === "cycles";
    this.clock = clock;
    this.accessLimit = timed ? Number.POSITIVE_INFINITY : interval;
    this.missFrom = counts === "active" ? Reach.Sleep : Reach.Miss;
    this.interval = timed ? new CycleInterval(ledger, "controller_timer", interval) : undefined;
    this.accessFlops = ledger.flops("controller_accesses", 1, registerBits(interval));
    this.missFlops = ledger.flops("controller_misses", 1, registerBits(interval));
    ledger.beforeClosing((end) => this.catchUp(end));
  }

  /** The cycle in which the present interval ends; never, if intervals count accesses. */
  private get intervalEnd(): number {
    return this.interval === undefined ? Number.POSITIVE_INFINITY : this.interval.end;
  }

  responded(outcome: Reach): boolean {
    const settled = !this.isPending();
    const missed = outcome >= this.missFrom;
    this.accesses++;
    if (missed) this.misses++;
    if (this.accesses === this.accessLimit) {
      this.endIntervals(1);
      return false;
    }
    // In the last cycle of an interval, its end is the one write.
    if (this.clock.now !== this.intervalEnd) {
      store(this.accessFlops, this.accesses);
      if (missed) store(this.missFlops, this.misses);
    }
    return settled;
  }

  quietCycles(): number {
    return this.isPending() ? 0 : this.intervalEnd - this.clock.now - 1;
  }

  quietResponses(): number {
    return this.accessLimit - this.accesses - 1;
  }

  quietHits(hits: number): void {
    this.accesses += hits;
    this.accessFlops.rowWrites += hits;
  }

  quietMisses(outcome: Reach, responses: number): void {
    if (outcome < this.missFrom) return;
    this.misses += responses;
    this.missFlops.rowWrites += responses;
  }

  isPending(): boolean {
    if (this.intervalEnd < this.clock.now) this.catchUp(this.clock.now);
    return this.levels.target !== this.levels.mode;
  }

  start(): Change {
    return this.modes.enter(this.levels.target);
  }

  idleUntil(limit: number): number {
    const atRest = this.accesses === 0 && this.levels.mode === this.levels.count;
    return atRest ? limit : Math.min(limit, this.intervalEnd + 1);
  }

  /** Ends the intervals that end before this cycle. The mode has been the same through them all. */
  private catchUp(cycle: number): void {
    const ended = this.interval?.passEndsBefore(cycle) ?? 0;
    if (ended > 0) this.endIntervals(ended);
  }

  private endIntervals(ended: number): void {
    this.decide();
    // Those after the first saw no access, and so all decide alike.
    if (ended > 1) this.decide();
    for (const flops of [this.accessFlops, this.missFlops]) {
      flops.load(0);
      flops.rowWrites += ended - 1;
    }
  }

  private decide(): void {
    const { growAbove, shrinkBelow } = this.config;
    const { mode, count } = this.levels;
    if (this.misses * 100 > growAbove * this.accesses) this.levels.target = Math.max(1, mode - 1);
    else if (this.misses * 100 <= shrinkBelow * this.accesses) this.levels.target = Math.min(count, mode + 1);
    this.accesses = 0;
    this.misses = 0;
  }
}
