import { bitsFor } from "../../src/config/design.js";
import { type ArrayActivity, type Counts, countNames } from "../../src/result/activity.js";
import { type Bits, distance } from "./bits.js";

/** The width of a register that holds 0 to `largest`. */
export function registerBits(largest: number): number {
  return Math.max(1, bitsFor(largest));
}

/** Counts the writes to one array of flip-flops and, if it is asked to, the bits that they change. */
export class Flops {
  /** Writes of a whole row. */
  rowWrites = 0;
  flips = 0;
  private partWrites = 0;
  private partBits = 0;
  private loaded: Bits = 0;

  constructor(
    private readonly name: string,
    private readonly rows: number,
    private readonly bits: number,
    /** Unless this is so, values are ignored, and one that is costly to make can be left out. */
    readonly countsFlips: boolean,
  ) {}

  /** A write of a row, with the old and the new value of as much of it as can change. */
  write(before: Bits, after: Bits): void {
    this.rowWrites++;
    this.change(before, after);
  }

  /** A write of a register that starts as 0. A list is kept, so it must not be used again. */
  load(value: Bits): void {
    this.rowWrites++;
    if (!this.countsFlips) return;
    this.change(this.loaded, value);
    this.loaded = value;
  }

  /** Writes of parts of rows, with their bits and flips in all. */
  writeBits(bits: number, flips: number, writes = 1): void {
    this.partWrites += writes;
    this.partBits += bits;
    this.flips += flips;
  }

  /** The flips of a write that is counted apart. */
  change(before: Bits, after: Bits): void {
    if (this.countsFlips) this.flips += distance(before, after);
  }

  closeWindow(cycles: number): ArrayActivity {
    const { name, rows, bits, rowWrites, partWrites, partBits, flips } = this;
    this.flips = 0;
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
      ...(this.countsFlips && { flips }),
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

  constructor(readonly countsFlips: boolean) {}

  flops(name: string, rows: number, bits: number): Flops {
    const array = new Flops(name, rows, bits, this.countsFlips);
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
