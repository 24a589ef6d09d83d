import {
  everyWay,
  type LowPowerState,
  lowestWay,
  type SetStates,
  type WayMask,
  withoutLowest,
} from "../../src/common/model.js";
import type { ArrayActivity } from "../../src/contracts/activity.js";

/** How sets are spread over SRAMs: one for each bank and way. */
export interface RowShape {
  readonly banks: number;
  readonly ways: number;
  readonly rowBits: number;
}

/** Counts the wakes and the low-power row-cycles that one technique causes. It is told only of changes. */
export class RowMeter implements SetStates {
  /** Whether each row has its own power pin for this state. If not, its whole SRAM has one. */
  hasRowPins = true;
  private readonly allWays: WayMask;
  private readonly rowBits: number;
  /** A bank has a slot for each way, and then one for changes to all its ways alike. */
  private readonly slots: number;
  private readonly lowRows: Float64Array;
  /** The low row-cycles, less those that the rows that are now low would have in the whole window. */
  private readonly balance: Float64Array;
  private readonly wakes: Float64Array;
  /** The rows that change their state, in this window and in the one before. */
  private readonly changes: Float64Array;
  private readonly earlierChanges: Float64Array;
  private windowStart = 0;

  constructor(
    { banks, ways, rowBits }: RowShape,
    readonly state: LowPowerState,
  ) {
    this.allWays = everyWay(ways);
    this.rowBits = rowBits;
    this.slots = ways + 1;
    this.lowRows = new Float64Array(banks * this.slots);
    this.balance = new Float64Array(this.lowRows.length);
    this.wakes = new Float64Array(this.lowRows.length);
    this.changes = new Float64Array(this.lowRows.length);
    this.earlierChanges = new Float64Array(this.lowRows.length);
  }

  /** From this cycle some lines are low, with a `sign` of 1, or no longer. */
  changeLines(set: number, ways: WayMask, from: number, sign: number, wakes: number): void {
    const first = (set >> this.rowBits) * this.slots;
    const at = from - this.windowStart;
    // The state after reset is no change.
    const changes = Number(from > 0);
    if (ways === this.allWays) this.book(first + this.slots - 1, sign, at, wakes, changes);
    else
      for (let rest = ways; rest !== 0; rest = withoutLowest(rest))
        this.book(first + lowestWay(rest), sign, at, wakes, changes);
  }

  lower(first: number, end: number, from: number): void {
    this.changeSets(first, end, from - this.windowStart, 1, 0, Number(from > 0));
  }

  wake(first: number, end: number, from: number): void {
    this.changeSets(first, end, from - this.windowStart, -1, 1, 1);
  }

  add(first: number, end: number, cycles: number, wakes: number): void {
    this.changeSets(first, end, 0, 1, 0, 0);
    // A row is taken to go low as often as it wakes.
    this.changeSets(first, end, cycles, -1, wakes, 2 * wakes);
  }

  /** Adds one SRAM's part in a window of this many cycles. */
  addTo(sram: ArrayActivity, bank: number, way: number, cycles: number, rowsPerSet: number): void {
    for (const slot of [bank * this.slots + way, (bank + 1) * this.slots - 1]) {
      const rowCycles = (this.balance[slot] + this.lowRows[slot] * cycles) * rowsPerSet;
      sram.wakes += this.wakes[slot] * rowsPerSet;
      sram[this.state === "sleep" ? "sleepRowCycles" : "offRowCycles"] += rowCycles;
      sram.awakeRowCycles -= rowCycles;
    }
  }

  /** The toggles of one SRAM's row pins in the window before this one. */
  lastChanges(bank: number, way: number): number {
    const { earlierChanges, slots } = this;
    return this.hasRowPins ? earlierChanges[bank * slots + way] + earlierChanges[(bank + 1) * slots - 1] : 0;
  }

  openWindow(start: number): void {
    this.earlierChanges.set(this.changes);
    this.changes.fill(0);
    this.windowStart = start;
    this.balance.fill(0);
    this.wakes.fill(0);
  }

  private changeSets(
    first: number,
    end: number,
    at: number,
    sign: number,
    wakes: number,
    changes: number,
  ): void {
    const { slots, rowBits } = this;
    for (let set = first, bank = first >> rowBits; set < end; bank++) {
      const rows = Math.min(end, (bank + 1) << rowBits) - set;
      this.book((bank + 1) * slots - 1, sign * rows, at, wakes * rows, changes * rows);
      set += rows;
    }
  }

  private book(slot: number, rows: number, at: number, wakes: number, changes: number): void {
    this.changes[slot] += changes;
    this.lowRows[slot] += rows;
    this.balance[slot] -= rows * at;
    this.wakes[slot] += wakes;
  }
}
