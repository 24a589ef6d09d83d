import type { ControllerConfig } from "../../src/config/schema.js";
import { distance, wide } from "../core/bits.js";
import type { Clock } from "../core/clock.js";
import { type Flops, type Ledger, registerBits } from "../core/ledger.js";
import { Reach } from "../core/probe.js";
import { type Controller, noMode } from "../core/seams.js";
import type { Levels } from "./levels.js";

function store(counter: Flops, value: number): void {
  counter.load(counter.countsFlips ? wide(value) : 0);
}

/**
 * Grows or shrinks the cache by the miss rate of each interval. Intervals of cycles end whatever
 * the cache is doing, so it catches up with them whenever it is asked something.
 */
export class ModeController implements Controller {
  private target = 1;
  private accesses = 0;
  private misses = 0;
  /** The cycle in which the present interval ends; never, if intervals count accesses. */
  private intervalEnd = Number.POSITIVE_INFINITY;
  private windowStart = 0;
  private readonly accessLimit: number;
  /** The nearest outcome that counts as a miss. */
  private readonly missFrom: Reach;
  private readonly timerFlops: Flops | undefined;
  private readonly accessFlops: Flops;
  private readonly missFlops: Flops;

  constructor(
    private readonly config: ControllerConfig,
    private readonly levels: Levels,
    private readonly clock: Clock,
    ledger: Ledger,
  ) {
    const { interval, unit, counts } = config;
    const timed = unit === "cycles";
    if (timed) this.intervalEnd = interval - 1;
    this.accessLimit = timed ? Number.POSITIVE_INFINITY : interval;
    this.missFrom = counts === "active" ? Reach.Sleep : Reach.Miss;
    this.timerFlops = timed ? ledger.flops("controller_timer", 1, registerBits(interval - 1)) : undefined;
    this.accessFlops = ledger.flops("controller_accesses", 1, registerBits(interval));
    this.missFlops = ledger.flops("controller_misses", 1, registerBits(interval));
  }

  responded(outcome: Reach): boolean {
    const settled = this.pending() === noMode;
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
    return this.pending() === noMode ? this.intervalEnd - this.clock.now - 1 : 0;
  }

  quietResponses(): number {
    return this.accessLimit - this.accesses - 1;
  }

  quietHits(hits: number): void {
    this.accesses += hits;
    this.accessFlops.rowWrites += hits;
  }

  pending(): number {
    if (this.intervalEnd < this.clock.now) this.catchUp(this.clock.now);
    return this.target === this.levels.mode ? noMode : this.target;
  }

  quietUntil(): number {
    const atRest = this.accesses === 0 && this.levels.mode === this.levels.count;
    return atRest ? Number.POSITIVE_INFINITY : this.intervalEnd + 1;
  }

  changing(mode: number): void {
    this.target = mode;
  }

  closeWindow(end: number): void {
    if (this.intervalEnd < end) this.catchUp(end);
    const { timerFlops, windowStart } = this;
    if (timerFlops !== undefined) {
      timerFlops.rowWrites += end - windowStart;
      timerFlops.flips += this.timerFlipsBefore(end) - this.timerFlipsBefore(windowStart);
    }
    this.windowStart = end;
  }

  /** Counting up to n flips 2n bits, less the ones of n, and those flip too on the way back to 0. */
  private timerFlipsBefore(cycle: number): number {
    const { interval } = this.config;
    const timer = cycle % interval;
    return ((cycle - timer) / interval) * 2 * (interval - 1) + 2 * timer - distance(0, wide(timer));
  }

  /** Ends the intervals that end before this cycle. The mode has been the same through them all. */
  private catchUp(cycle: number): void {
    const { interval } = this.config;
    const ended = Math.ceil((cycle - this.intervalEnd) / interval);
    this.intervalEnd += ended * interval;
    this.endIntervals(ended);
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
    if (this.misses * 100 > growAbove * this.accesses) this.target = Math.max(1, mode - 1);
    else if (this.misses * 100 <= shrinkBelow * this.accesses) this.target = Math.min(count, mode + 1);
    this.accesses = 0;
    this.misses = 0;
  }
}
