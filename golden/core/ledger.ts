import { bitsFor, type Design } from "../../src/config/design.js";
import { type Activity, type ArrayActivity, type Counts, countNames } from "../../src/result/activity.js";
import { type Bits, distance } from "./bits.js";
import { type RestState, RowTally } from "./row-tally.js";
import { type SramKind, Srams } from "./srams.js";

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
  private lastCycle = -1;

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

  /** Likewise, where another such write can come in the same cycle and make one with it. */
  writeIn(cycle: number, bits: number, flips: number): void {
    this.writeBits(bits, flips, cycle === this.lastCycle ? 0 : 1);
    this.lastCycle = cycle;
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

// The spread gives the object a fixed shape, which makes counting several times quicker.
const noCounts = { ...(Object.fromEntries(countNames.map((name) => [name, 0])) as Counts) };

/** Counts, by arithmetic, what a technique has done before cycle `end`. */
type Settler = (end: number, counts: Counts) => void;

/** The counts, the arrays and the rest of the rows in the present window. */
export class Ledger {
  /** Counts that are sums of others stay 0 until the window closes. */
  counts = { ...noCounts };
  private readonly flopArrays: Flops[] = [];
  private readonly sramGroups: Srams[] = [];
  private readonly tallies: RowTally[] = [];
  private readonly settlers: Settler[] = [];
  private windowStart = 0;

  constructor(
    private readonly design: Design,
    readonly countsFlips: boolean,
  ) {}

  /** An array whose encoding is the hardware's own choice has no `knownEncoding`, and so no flips. */
  flops(name: string, rows: number, bits: number, { knownEncoding = true } = {}): Flops {
    const array = new Flops(name, rows, bits, this.countsFlips && knownEncoding);
    this.flopArrays.push(array);
    return array;
  }

  srams(kind: SramKind, bits: number): Srams {
    const group = new Srams(kind, bits, this.design);
    this.sramGroups.push(group);
    return group;
  }

  tally(state: RestState, includesTags: boolean): RowTally {
    const tally = new RowTally(this.design, state, includesTags);
    this.tallies.push(tally);
    return tally;
  }

  beforeClosing(settler: Settler): void {
    this.settlers.push(settler);
  }

  /** Over all SRAMs and all windows. */
  sramTotals(): { sramReads: number; sramWrites: number } {
    const { sramGroups } = this;
    let sramReads = 0;
    let sramWrites = 0;
    for (let i = 0; i < sramGroups.length; i++) {
      sramReads += sramGroups[i].totalReads();
      sramWrites += sramGroups[i].totalWrites();
    }
    return { sramReads, sramWrites };
  }

  /** Ends the window just before cycle `end`, and starts the next. */
  closeWindow(end: number): Activity {
    const { counts, tallies } = this;
    const cycles = end - this.windowStart;
    counts.accesses = counts.reads + counts.writes;
    counts.misses = counts.readMisses + counts.writeMisses;
    counts.tagWays = counts.primaryWays + counts.secondaryWays + counts.sleepWays;
    for (const settle of this.settlers) settle(end, counts);
    const arrays = this.sramGroups.flatMap((group) => group.closeWindow(cycles, tallies));
    for (const array of this.flopArrays) arrays.push(array.closeWindow(cycles));
    for (const tally of tallies) tally.openWindow(end);
    this.counts = { ...noCounts };
    this.windowStart = end;
    return { cycles, counts, arrays };
  }
}
