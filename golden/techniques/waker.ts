import type { Design } from "../../src/config/design.js";
import type { Clock } from "../core/clock.js";
import type { Power, Rest } from "../core/seams.js";
import type { SramWatcher } from "../core/watchers.js";

const noSet = -1;

/** Keeps the upper banks asleep, and wakes one of their sets at a time. */
export class Waker implements Power {
  private readonly rows: number;
  private readonly rowBits: number;
  private awakeSets: number;
  /** The cycle up to which whole banks' sleep has been counted. */
  private countedUntil = 0;
  private wokenSet = noSet;
  private wokenSince = 0;
  /** By bank: a set wakes with all its ways, so the SRAMs of a bank rest alike. */
  private readonly wakes: Float64Array;
  private readonly sleepRowCycles: Float64Array;

  constructor(
    design: Design,
    private readonly clock: Clock,
    readonly wakeCycles: number,
    private readonly watcher: SramWatcher | undefined,
  ) {
    this.rows = design.rows;
    this.rowBits = design.rowBits;
    this.awakeSets = design.sets;
    this.wakes = new Float64Array(design.banks);
    this.sleepRowCycles = new Float64Array(design.banks);
  }

  need(set: number): number {
    if (set < this.awakeSets || set === this.wokenSet) return 0;
    this.release();
    this.wokenSet = set;
    this.wokenSince = this.clock.now;
    this.wakes[set >> this.rowBits]++;
    this.watcher?.wake(set, true);
    return this.wakeCycles;
  }

  isWoken(set: number): boolean {
    return set === this.wokenSet;
  }

  release(): void {
    if (this.wokenSet === noSet) return;
    this.sleepRowCycles[this.wokenSet >> this.rowBits] -= this.clock.now - this.wokenSince;
    this.watcher?.wake(this.wokenSet, false);
    this.wokenSet = noSet;
  }

  /** From the clock's cycle on, the sets below this one are awake and the rest asleep. */
  keepAwake(sets: number): void {
    this.countSleep(this.clock.now);
    for (let set = this.awakeSets; set < sets; set += this.rows) this.wakes[set >> this.rowBits] += this.rows;
    this.awakeSets = sets;
    this.watcher?.keepAwake(sets);
  }

  /** No single set is awake here: every record releases the one that it woke. */
  closeWindow(end: number): (array: "tag" | "data", bank: number) => Rest {
    this.countSleep(end);
    const banks = Array.from(this.wakes, (wakes, bank) => ({
      wakes,
      sleepRowCycles: this.sleepRowCycles[bank],
      offRowCycles: 0,
    }));
    this.wakes.fill(0);
    this.sleepRowCycles.fill(0);
    return (_array, bank) => banks[bank];
  }

  private countSleep(until: number): void {
    for (let bank = this.awakeSets >> this.rowBits; bank < this.wakes.length; bank++) {
      this.sleepRowCycles[bank] += this.rows * (until - this.countedUntil);
    }
    this.countedUntil = until;
  }
}
