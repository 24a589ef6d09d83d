import { countOnes } from "../../core/bits.js";
import type { Clock } from "../../core/clock.js";
import type { Flops } from "../../core/ledger.js";

/**
 * The meter of an array that uses write, and that the end of an interval clears. A use in that very
 * cycle makes one write with it, and its value is never stored.
 */
export class ClearedEachInterval {
  private useCycle = -1;
  /** The flips that the last use adds, up to and including the clearing. */
  private useFlips = 0;

  constructor(
    private readonly flops: Flops,
    private readonly clock: Clock,
  ) {}

  use(bits: number, before: number, after: number): void {
    const { flops } = this;
    const flips = flops.countsFlips ? countOnes(before ^ after) : 0;
    this.useCycle = this.clock.now;
    if (flops.countsFlips) this.useFlips = flips + countOnes(after) - countOnes(before);
    flops.writeBits(bits, flips);
  }

  /** Clears so many bits, of which these are 1 with the last use counted. */
  clear(bits: number, ones: number): void {
    if (this.useCycle === this.clock.now) this.flops.writeBits(bits, ones - this.useFlips, 0);
    else this.flops.writeBits(bits, ones);
  }
}
