import { type Ledger, registerBits } from "../../core/ledger.js";
import { Counter } from "./counter.js";

/** Intervals of cycles, and their timer. They end whatever the cache is doing, so their owner catches up. */
export class CycleInterval {
  /** The first cycle in which one ends that has not been passed. */
  end: number;

  constructor(
    ledger: Ledger,
    timerName: string,
    readonly length: number,
  ) {
    this.end = length - 1;
    const timer = new Counter(ledger.flops(timerName, 1, registerBits(length - 1)), length);
    ledger.beforeClosing((end) => timer.advanceTo(end));
  }

  /** Returns how many it passes. */
  passEndsBefore(cycle: number): number {
    if (cycle <= this.end) return 0;
    const ends = Math.ceil((cycle - this.end) / this.length);
    this.end += ends * this.length;
    return ends;
  }
}
