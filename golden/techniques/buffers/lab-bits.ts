import type { Flops, Ledger } from "../../core/ledger.js";

const none = -1;

/** A last-access bit for each set. The model keeps which one is 0, since no two ever are. */
export class LabBits {
  zero = none;
  private readonly flops: Flops;

  constructor(sets: number, ledger: Ledger) {
    this.flops = ledger.flops("lab", sets, 1);
  }

  /** So many times, a bit that is 1 becomes the only 0. This one is the last. */
  select(index: number, times: number): void {
    const bits = 2 * times - (this.zero === none ? 1 : 0);
    this.flops.writeBits(bits, bits, times);
    this.zero = index;
  }

  /** Each came just before a `select`, which has counted its bit. */
  setAllAgain(times: number): void {
    this.flops.writeBits(0, 0, times);
  }

  setAll(): void {
    if (this.zero !== none) this.flops.writeBits(1, 1);
    this.zero = none;
  }
}
