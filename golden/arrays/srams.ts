import { everyWay, lowestWay, type SramArray, type WayMask, withoutLowest } from "../../src/common/model.js";
import type { ArrayActivity } from "../../src/contracts/activity.js";
import type { RowMeter, RowShape } from "./row-meter.js";

/** Counts what is done to the SRAMs of one kind. */
export class Srams implements SramArray {
  /** In all windows. */
  totalReads = 0;
  totalWrites = 0;
  /** Those of the techniques that put its rows into a low-power state. */
  readonly rowMeters: RowMeter[] = [];
  private readonly ways: number;
  private readonly allWays: WayMask;
  private readonly rowBits: number;
  /** By bank. Reading every way is so common that it is counted once, not way by way. */
  private readonly fullReads: Float64Array;
  private readonly reads: Float64Array;
  private readonly writes: Float64Array;
  private readonly bitsWritten: Float64Array;

  constructor(
    private readonly nameOf: (bank: number, way: number) => string,
    readonly bits: number,
    { banks, ways, rowBits }: RowShape,
    /** The rows that a set has in each, which rest and wake together. */
    private readonly rowsPerSet = 1,
  ) {
    this.ways = ways;
    this.allWays = everyWay(ways);
    this.rowBits = rowBits;
    this.fullReads = new Float64Array(banks);
    this.reads = new Float64Array(banks * ways);
    this.writes = new Float64Array(this.reads.length);
    this.bitsWritten = new Float64Array(this.reads.length);
  }

  read(set: number, ways: WayMask, times = 1): void {
    const bank = set >> this.rowBits;
    if (ways === this.allWays) {
      this.fullReads[bank] += times;
      this.totalReads += times * this.ways;
      return;
    }
    for (let rest = ways; rest !== 0; rest = withoutLowest(rest)) {
      this.reads[bank * this.ways + lowestWay(rest)] += times;
      this.totalReads += times;
    }
  }

  write(set: number, way: number, bits = this.bits, writes = 1): void {
    const sram = (set >> this.rowBits) * this.ways + way;
    this.writes[sram] += writes;
    this.bitsWritten[sram] += bits;
    this.totalWrites += writes;
  }

  /** How often a row of one SRAM had its own power pin changed, in the window that was closed last. */
  lastRowChanges(bank: number, way: number): number {
    return this.rowMeters.reduce((sum, meter) => sum + meter.lastChanges(bank, way), 0);
  }

  closeWindow(cycles: number): ArrayActivity[] {
    const rows = 2 ** this.rowBits * this.rowsPerSet;
    const arrays = Array.from(this.reads, (reads, sram) => {
      const bank = Math.floor(sram / this.ways);
      const way = sram % this.ways;
      const activity: ArrayActivity = {
        name: this.nameOf(bank, way),
        kind: "sram",
        rows,
        bits: this.bits,
        reads: reads + this.fullReads[bank],
        writes: this.writes[sram],
        bitsWritten: this.bitsWritten[sram],
        wakes: 0,
        awakeRowCycles: rows * cycles,
        sleepRowCycles: 0,
        offRowCycles: 0,
      };
      for (const meter of this.rowMeters) meter.addTo(activity, bank, way, cycles, this.rowsPerSet);
      return activity;
    });
    for (const counters of [this.fullReads, this.reads, this.writes, this.bitsWritten]) counters.fill(0);
    return arrays;
  }
}
