import { type Tally, talliesPerWay } from "../../kernels/hits/layout.js";
import type { Design } from "../../src/config/design.js";
import { everyWay, type WayMask } from "../core/way-mask.js";

/** Is given the first set of a bank, and one way of it or else all ways alike. */
type Visitor = (set: number, ways: WayMask, way: number | undefined, tally: (what: Tally) => number) => void;

export function tallyCount({ banks, ways }: Design): number {
  return banks * (ways + 1) * talliesPerWay;
}

/** What the kernel has summed for each bank and way. */
export class Tallies {
  private readonly sums: Float64Array;

  constructor(
    private readonly design: Design,
    memory: ArrayBuffer,
    start: number,
  ) {
    this.sums = new Float64Array(memory, start, tallyCount(design));
  }

  visit(visitor: Visitor): void {
    const { banks, ways, rowBits } = this.design;
    let first = 0;
    const tally = (what: Tally): number => this.sums[first + what];
    for (let bank = 0; bank < banks; bank++) {
      for (let way = 0; way <= ways; way++, first += talliesPerWay) {
        if (way < ways) visitor(bank << rowBits, 1 << way, way, tally);
        else visitor(bank << rowBits, everyWay(ways), undefined, tally);
      }
    }
  }

  clear(): void {
    this.sums.fill(0);
  }
}
