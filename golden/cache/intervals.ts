import {
  type ClearedRegisters,
  type CycleIntervalOptions,
  countOnes,
  type Interval,
  type IntervalOptions,
  Outcome,
  registerBits,
} from "../../src/common/model.js";
import type { ActivityCounters } from "../arrays/activity-counters.js";
import type { Registers } from "../arrays/register-array.js";
import { type Process, Rank, type Scheduler } from "../engine/scheduler.js";
import type { Arbiter } from "./arbiter.js";

interface ResponseCount {
  value: number;
  readonly from: Outcome;
  readonly register: Registers;
}

class Cleared implements ClearedRegisters {
  /** The bits that are 1. */
  ones = 0;
  private writtenIn = -1;
  /** The flips that the last write adds, up to and including the clearing. */
  private lastFlips = 0;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly registers: Registers,
    private readonly allBits: number,
  ) {}

  write(bits: number, before: number, after: number): void {
    const flips = countOnes(before ^ after);
    const gained = countOnes(after) - countOnes(before);
    this.registers.writeBits(bits, flips);
    this.ones += gained;
    this.writtenIn = this.scheduler.now;
    this.lastFlips = flips + gained;
  }

  clear(times: number): void {
    const merges = this.writtenIn === this.scheduler.now;
    this.registers.writeBits(
      times * this.allBits,
      merges ? this.ones - this.lastFlips : this.ones,
      merges ? 0 : times,
    );
    this.ones = 0;
  }
}

/** What both kinds of interval have: registers that each end clears. */
class CountingInterval implements Interval {
  private readonly counts: ResponseCount[] = [];
  private readonly cleared: Cleared[] = [];

  constructor(
    private readonly scheduler: Scheduler,
    private readonly counters: ActivityCounters,
    readonly options: IntervalOptions,
  ) {}

  get isClear(): boolean {
    return this.counts.every(({ value }) => value === 0) && this.cleared.every(({ ones }) => ones === 0);
  }

  clearedRegisters(name: string, rows: number, bits: number): ClearedRegisters {
    const cleared = new Cleared(this.scheduler, this.counters.registers(name, rows, bits), rows * bits);
    this.cleared.push(cleared);
    return cleared;
  }

  countResponses(name: string, from: Outcome = Outcome.Primary): ResponseCount {
    const count = {
      value: 0,
      from,
      register: this.counters.registers(name, 1, registerBits(this.options.length)),
    };
    this.counts.push(count);
    return count;
  }

  /** If the last of these comes in the cycle of the end, the end is its one write. */
  count(outcome: Outcome, responses: number, ends: boolean): void {
    const { counts } = this;
    for (let i = 0; i < counts.length; i++) {
      const count = counts[i];
      if (outcome < count.from) continue;
      count.value += responses;
      count.register.writeRows(responses - 1, 0);
      if (!ends) count.register.load(count.value);
    }
  }

  end(): void {
    this.options.onEnd();
    for (const count of this.counts) {
      count.value = 0;
      count.register.load(0);
    }
    for (const cleared of this.cleared) cleared.clear(1);
  }

  /** So many ends while it `isClear`. */
  skip(ends: number): void {
    for (const { register } of this.counts) register.writeRows(ends);
    for (const cleared of this.cleared) cleared.clear(ends);
  }
}

/** A reconfiguration that asks nothing of the core takes the two cycles after an end. One more must be idle. */
const cyclesAfterSkippedEnd = 3;

/** Ends an interval every so many cycles, and passes over the ends of idle time by arithmetic. */
class Timer {
  readonly process: Process;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly arbiter: Arbiter,
    readonly interval: CountingInterval,
    private readonly options: CycleIntervalOptions,
  ) {
    const { idle, length } = options;
    this.process = scheduler.process(this, Rank.Timer);
    if (idle !== undefined) {
      this.process.isSettled = () => arbiter.isIdle && interval.isClear && idle.isSettled();
    }
    this.process.schedule(length - 1 - scheduler.now, this.end);
  }

  private end(): void {
    const { scheduler, process, interval } = this;
    const { length, idle } = this.options;
    const quiet = process.isSettled?.() ? scheduler.horizon() - cyclesAfterSkippedEnd - scheduler.now : 0;
    const ends = Math.max(1, Math.ceil(quiet / length));
    if (quiet > 0) {
      idle?.skip?.(ends);
      if (idle?.reconfigures) this.arbiter.watcher?.skipped(ends);
      interval.skip(ends);
    } else {
      interval.end();
    }
    process.schedule(ends * length, this.end);
  }
}

/** The intervals of one cache. */
export class Intervals {
  /** Whether any counts cycles. */
  hasTimers = false;
  /** Each with the responses that are left of it, the last included. */
  private readonly ofAccesses: { interval: CountingInterval; left: number }[] = [];
  private readonly timers: Timer[] = [];

  constructor(
    private readonly scheduler: Scheduler,
    private readonly counters: ActivityCounters,
    private readonly arbiter: Arbiter,
    /** If not, they are declared, but count nothing and never end. */
    private readonly run: boolean,
  ) {}

  everyAccesses(options: IntervalOptions): Interval {
    const { timer, length } = options;
    const interval = new CountingInterval(this.scheduler, this.counters, options);
    if (timer !== undefined)
      this.counters.countingRegister(timer, length, ({ counts }) => counts.accesses - counts.sharedRefills);
    if (this.run) this.ofAccesses.push({ interval, left: length });
    return interval;
  }

  everyCycles(options: CycleIntervalOptions): Interval {
    const { timer, length } = options;
    const interval = new CountingInterval(this.scheduler, this.counters, options);
    if (timer !== undefined) this.counters.countingRegister(timer, length, ({ cycles }) => cycles);
    this.hasTimers = true;
    if (this.run) this.timers.push(new Timer(this.scheduler, this.arbiter, interval, options));
    return interval;
  }

  /** The responses up to and including the next that ends an interval, or else `most`. */
  responsesLeft(most: number): number {
    const { ofAccesses } = this;
    let responses = most;
    for (let i = 0; i < ofAccesses.length; i++) responses = Math.min(responses, ofAccesses[i].left);
    return responses;
  }

  /** Takes from one up to `responsesLeft` responses, the last in this cycle. Returns whether that ends an interval. */
  responded(outcome: Outcome, responses: number): boolean {
    const { ofAccesses, timers } = this;
    for (let i = 0; i < timers.length; i++) {
      timers[i].interval.count(outcome, responses, timers[i].process.due === this.scheduler.now);
    }
    let ends = false;
    for (let i = 0; i < ofAccesses.length; i++) {
      const counted = ofAccesses[i];
      counted.left -= responses;
      counted.interval.count(outcome, responses, counted.left === 0);
      if (counted.left > 0) continue;
      counted.left = counted.interval.options.length;
      counted.interval.end();
      ends = true;
    }
    return ends;
  }
}
