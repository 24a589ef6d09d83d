import type { Design } from "../../../src/config/design.js";
import type { Flops, Ledger } from "../../core/ledger.js";
import type { Replacement } from "../../core/seams.js";

const stateBits = 16;
const taps = 0xb400;

/** Gives up the way that a Galois LFSR names. Needs two ways or more. */
export class Random implements Replacement {
  private readonly ways: number;
  private state = 0xace1;
  private readonly flops: Flops;

  constructor({ ways }: Design, ledger: Ledger) {
    this.ways = ways;
    this.flops = ledger.flops("lfsr", 1, stateBits);
  }

  victim(_set: number): number {
    let { state } = this;
    const way = (state * this.ways) >> stateBits;
    for (let step = 0; step < stateBits; step++) state = (state >> 1) ^ (-(state & 1) & taps);
    this.flops.write(this.state, state);
    this.state = state;
    return way;
  }

  hit(): void {}

  hitAgain(): void {}

  put(): void {}

  clear(): void {}
}
