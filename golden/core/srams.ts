import type { Design } from "../../src/config/design.js";
import type { ArrayActivity } from "../../src/result/activity.js";
import type { RowTally } from "./row-tally.js";
import { everyWay, lowestWay, type WayMask, withoutLowest } from "./way-mask.js";

/** Miss tags come in one bank, and never rest. */
export type SramKind = "tag" | "data" | "miss_tag";

function sum(counters: Float64Array): number {
  let total = 0;
  for (let i = 0; i < counters.length; i++) total += counters[i];
  return total;
}

/** Counts what is done to the SRAMs of one kind: one for each bank and way. */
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
    private readonly kind: SramKind,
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

  write(set: number, way: number, bits: number, writes = 1): void {
    const sram = (set >> this.rowBits) * this.ways + way;
    this.writes[sram] += writes;
    this.bitsWritten[sram] += bits;
  }

  /** Over all these SRAMs and all windows. */
  totalReads(): number {
    return this.earlierReads + sum(this.reads) + this.ways * sum(this.fullReads);
  }

  totalWrites(): number {
    return this.earlierWrites + sum(this.writes);
  }

  closeWindow(cycles: number, tallies: readonly RowTally[]): ArrayActivity[] {
    const { kind } = this;
    const own = tallies.filter(({ includesTags }) => kind === "data" || (kind === "tag" && includesTags));
    const rows = 2 ** this.rowBits;
    const arrays = Array.from(this.reads, (reads, sram): ArrayActivity => {
      const bank = Math.floor(sram / this.ways);
      const way = sram % this.ways;
      const rest = { wakes: 0, sleepRowCycles: 0, offRowCycles: 0 };
      for (const tally of own) tally.addTo(rest, bank, way, cycles);
      const { wakes, sleepRowCycles, offRowCycles } = rest;
      return {
        name: kind === "miss_tag" ? `${kind}_w${way}` : `${kind}_b${bank}_w${way}`,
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
