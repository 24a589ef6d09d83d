import type { Flops, Ledger } from "../../core/ledger.js";

const mostSwings = 7;

/** Holds off shrinking for a while after the size has swung back and forth. */
export class Throttle {
  holds = false;
  private swings = 0;
  private lastGrew = false;
  private readonly flops: Flops;

  constructor(ledger: Ledger) {
    this.flops = ledger.flops("resize_throttle", 1, 5);
  }

  /** With the way in which the size is about to change: 1, 0 or -1. */
  endInterval(direction: number): void {
    const grows = direction > 0;
    if (this.holds) {
      this.holds = --this.swings > 0;
    } else if (direction !== 0) {
      this.swings = grows === this.lastGrew ? 0 : this.swings + 1;
      this.holds = this.swings === mostSwings;
    }
    if (direction !== 0) this.lastGrew = grows;
    this.flops.load([this.swings, Number(this.holds), Number(this.lastGrew)]);
  }
}
