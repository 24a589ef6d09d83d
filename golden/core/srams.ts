import type { Design } from "../../src/config/design.js";
import type { ArrayActivity } from "../../src/result/activity.js";
import type { Power, Rest } from "./seams.js";
import { everyWay, lowestWay, type WayMask, withoutLowest } from "./way-mask.js";

const neverRested: Rest = { wakes: 0, sleepRowCycles: 0, offRowCycles: 0 };

function sum(counters: Float64Array): number {
  let total = 0;
  for (let i = 0; i < counters.length; i++) total += counters[i];
  return total;
}

/** Counts what is done to the tag SRAMs, or the data SRAMs: one for each bank and way. */
export class Srams {
  private readonly ways: number;
  private readonly allWays: WayMask;
  private readonly rowBits: number;
  /** By bank. Reading every way is so common that it is counted once, not way by way. */
  private readonly fullReads: Float64Array;
  private readonly reads: Float64Array;
  private readonly writes: Float64Array;
  private readonly bitsWritten: Float64Array;
  private earlierReads = 0;
  private earlierWrites = 0;

  constructor(
    private readonly array: "tag" | "data",
    readonly bits: number,
    design: Design,
  ) {
    this.ways = design.ways;
    this.allWays = everyWay(design.ways);
    this.rowBits = design.rowBits;
    this.fullReads = new Float64Array(design.banks);
    this.reads = new Float64Array(design.banks * design.ways);
    this.writes = new Float64Array(this.reads.length);
    this.bitsWritten = new Float64Array(this.reads.length);
  }

  read(set: number, ways: WayMask, times: number): void {
    const bank = set >> this.rowBits;
    if (ways === this.allWays) this.fullReads[bank] += times;
    else
      for (let rest = ways; rest !== 0; rest = withoutLowest(rest))
        this.reads[bank * this.ways + lowestWay(rest)] += times;
  }

  write(set: number, way: number, bits: number): void {
    const sram = (set >> this.rowBits) * this.ways + way;
    this.writes[sram]++;
    this.bitsWritten[sram] += bits;
  }

  /** Over all these SRAMs and all windows. */
  totalReads(): number {
    return this.earlierReads + sum(this.reads) + this.ways * sum(this.fullReads);
  }

  totalWrites(): number {
    return this.earlierWrites + sum(this.writes);
  }

  closeWindow(cycles: number, restOf: ReturnType<Power["closeWindow"]> | undefined): ArrayActivity[] {
    const rows = 2 ** this.rowBits;
    const arrays = Array.from(this.reads, (reads, sram): ArrayActivity => {
      const bank = Math.floor(sram / this.ways);
      const way = sram % this.ways;
      const { wakes, sleepRowCycles, offRowCycles } = restOf?.(this.array, bank, way) ?? neverRested;
      return {
        name: `${this.array}_b${bank}_w${way}`,
        kind: "sram",
        rows,
        bits: this.bits,
        reads: reads + this.fullReads[bank],
        writes: this.writes[sram],
        bitsWritten: this.bitsWritten[sram],
        wakes,
        awakeRowCycles: rows * cycles - sleepRowCycles - offRowCycles,
        sleepRowCycles,
        offRowCycles,
      };
    });
    this.earlierReads = this.totalReads();
    this.earlierWrites = this.totalWrites();
    for (const counters of [this.fullReads, this.reads, this.writes, this.bitsWritten]) counters.fill(0);
    return arrays;
  }
}
