import { distance, wide } from "../../core/bits.js";
import type { Flops } from "../../core/ledger.js";

/** The meter of a register that counts from 0 to `period` − 1 and round again. It is told only of totals. */
export class Counter {
  private steps = 0;

  constructor(
    private readonly flops: Flops,
    private readonly period: number,
  ) {}

  advance(steps: number): void {
    this.advanceTo(this.steps + steps);
  }

  /** It has now taken this many steps since reset. */
  advanceTo(steps: number): void {
    this.flops.rowWrites += steps - this.steps;
    if (this.flops.countsFlips) this.flops.flips += this.flipsIn(steps) - this.flipsIn(this.steps);
    this.steps = steps;
  }

  /** Counting up to n flips 2n bits, less the ones of n, and those flip too on the way back to 0. */
  private flipsIn(steps: number): number {
    const { period } = this;
    const value = steps % period;
    return ((steps - value) / period) * 2 * (period - 1) + 2 * value - distance(0, wide(value));
  }
}
