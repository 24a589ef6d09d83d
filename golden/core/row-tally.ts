import type { Design } from "../../src/config/design.js";
import { everyWay, lowestWay, type WayMask, withoutLowest } from "./way-mask.js";

/** How the rows of one SRAM spent a window, other than awake. */
export interface Rest {
  wakes: number;
  sleepRowCycles: number;
  offRowCycles: number;
}

export type RestState = "sleep" | "off";

/**
 * Counts the wakes and the resting row-cycles that one technique causes, in the data SRAMs and perhaps
 * the tag SRAMs. It is told only of changes, each with the first cycle of the rows' new state.
 */
export class RowTally {
  private readonly allWays: WayMask;
  private readonly rowBits: number;
  /** A bank has a slot for each way, and then one for changes to all its ways alike. */
  private readonly slots: number;
  private readonly resting: Float64Array;
  /** The row-cycles rested, less those that the rows now resting would have in the whole window. */
  private readonly balance: Float64Array;
  private readonly wakes: Float64Array;
  private windowStart = 0;

  constructor(
    { banks, ways, rowBits }: Design,
    private readonly state: RestState,
    readonly includesTags: boolean,
  ) {
    this.allWays = everyWay(ways);
    this.rowBits = rowBits;
    this.slots = ways + 1;
    this.resting = new Float64Array(banks * this.slots);
    this.balance = new Float64Array(this.resting.length);
    this.wakes = new Float64Array(this.resting.length);
  }

  /** These ways, of the sets from `first` up to `end`. */
  rest(first: number, end: number, ways: WayMask, from: number): void {
    this.change(first, end, ways, from - this.windowStart, 1, 0);
  }

  wake(first: number, end: number, ways: WayMask, from: number): void {
    this.change(first, end, ways, from - this.windowStart, -1, 1);
  }

  /** The rows go on resting, but in another technique's tally. */
  handOver(first: number, end: number, ways: WayMask, from: number): void {
    this.change(first, end, ways, from - this.windowStart, -1, 0);
  }

  /** Every way of these sets has rested for this many cycles of the window, and woken this often. */
  add(first: number, end: number, cycles: number, wakes: number): void {
    this.change(first, end, this.allWays, 0, 1, 0);
    this.change(first, end, this.allWays, cycles, -1, wakes);
  }

  /** Adds one SRAM's part in a window of this many cycles. */
  addTo(rest: Rest, bank: number, way: number, cycles: number): void {
    for (const slot of [bank * this.slots + way, (bank + 1) * this.slots - 1]) {
      rest.wakes += this.wakes[slot];
      rest[this.state === "sleep" ? "sleepRowCycles" : "offRowCycles"] +=
        this.balance[slot] + this.resting[slot] * cycles;
    }
  }

  openWindow(start: number): void {
    this.windowStart = start;
    this.balance.fill(0);
    this.wakes.fill(0);
  }

  private change(first: number, end: number, ways: WayMask, at: number, sign: number, wakes: number): void {
    const bank = first >> this.rowBits;
    const rows = end - first;
    if (ways === this.allWays && (end - 1) >> this.rowBits === bank)
      this.book((bank + 1) * this.slots - 1, sign * rows, at, wakes * rows);
    else this.changeEach(first, end, ways, at, sign, wakes);
  }

  /** Apart, so that the usual change above is small enough to be inlined. */
  private changeEach(
    first: number,
    end: number,
    ways: WayMask,
    at: number,
    sign: number,
    wakes: number,
  ): void {
    const { slots, rowBits } = this;
    for (let set = first, bank = first >> rowBits; set < end; bank++) {
      const rows = Math.min(end, (bank + 1) << rowBits) - set;
      set += rows;
      if (ways === this.allWays) this.book((bank + 1) * slots - 1, sign * rows, at, wakes * rows);
      else
        for (let rest = ways; rest !== 0; rest = withoutLowest(rest))
          this.book(bank * slots + lowestWay(rest), sign * rows, at, wakes * rows);
    }
  }

  private book(slot: number, rows: number, at: number, wakes: number): void {
    this.resting[slot] += rows;
    this.balance[slot] -= rows * at;
    this.wakes[slot] += wakes;
  }
}
