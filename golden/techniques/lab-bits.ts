import type { Flops, Ledger } from "../core/ledger.js";

const none = -1;

/** A last-access bit for each set. The model keeps which one is 0, since no two ever are. */
export class LabBits {
  private zero = none;
  private readonly flops: Flops;

  constructor(sets: number, ledger: Ledger) {
    this.flops = ledger.flops("lab", sets, 1);
  }

  isZero(index: number): boolean {
    return index === this.zero;
  }

  /** Makes a bit that is 1 the only 0. */
  select(index: number): void {
    const bits = this.zero === none ? 1 : 2;
    this.flops.writeBits(bits, bits);
    this.zero = index;
  }

  setAll(): void {
    if (this.zero !== none) this.flops.writeBits(1, 1);
    this.zero = none;
  }
}
