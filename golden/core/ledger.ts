import { bitsFor } from "../../src/config/design.js";
import { type ArrayActivity, type Counts, countNames } from "../../src/result/activity.js";

/** The width of a register that holds 0 to `largest`. */
export function registerBits(largest: number): number {
  return Math.max(1, bitsFor(largest));
}

/** Counts the writes to one array of flip-flops. */
export class Flops {
  /** Writes of a whole row. */
  rowWrites = 0;
  private partWrites = 0;
  private partBits = 0;

  constructor(
    private readonly name: string,
    private readonly rows: number,
    private readonly bits: number,
  ) {}

  write(): void {
    this.rowWrites++;
  }

  writeBits(bits: number): void {
    this.partWrites++;
    this.partBits += bits;
  }

  closeWindow(cycles: number): ArrayActivity {
    const { name, rows, bits, rowWrites, partWrites, partBits } = this;
    this.rowWrites = 0;
    this.partWrites = 0;
    this.partBits = 0;
    return {
      name,
      kind: "flops",
      rows,
      bits,
      reads: 0,
      writes: rowWrites + partWrites,
      bitsWritten: rowWrites * bits + partBits,
      wakes: 0,
      awakeRowCycles: rows * cycles,
      sleepRowCycles: 0,
      offRowCycles: 0,
    };
  }
}

function noCounts(): Counts {
  // The spread gives the object a fixed shape, which makes counting several times quicker.
  return { ...(Object.fromEntries(countNames.map((name) => [name, 0])) as Counts) };
}

/** The counts and the flip-flop arrays of the present window. */
export class Ledger {
  /** Counts that are sums of others stay 0 until the window closes. */
  counts = noCounts();
  private readonly arrays: Flops[] = [];

  flops(name: string, rows: number, bits: number): Flops {
    const array = new Flops(name, rows, bits);
    this.arrays.push(array);
    return array;
  }

  closeWindow(cycles: number): { counts: Counts; arrays: ArrayActivity[] } {
    const { counts } = this;
    this.counts = noCounts();
    counts.accesses = counts.reads + counts.writes;
    counts.misses = counts.readMisses + counts.writeMisses;
    counts.tagWays = counts.primaryWays + counts.secondaryWays + counts.sleepWays;
    return { counts, arrays: this.arrays.map((array) => array.closeWindow(cycles)) };
  }
}
