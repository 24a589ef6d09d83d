import type { ArrayActivity } from "../../src/contracts/activity.js";
import { Registers } from "./register-array.js";

/** State with a row for each set, kept in a RAM whose output is the present set's row. */
export class StateTable extends Registers {
  /** Until a technique turns out to need every row at once. */
  isSram = true;
  private reads = 0;

  /** A set's low bits are its row. */
  follow(from: number, to: number): void {
    if (((from ^ to) & (this.rows - 1)) !== 0) this.reads++;
  }

  override closeWindow(cycles: number): ArrayActivity {
    const { reads, bits } = this;
    const activity = super.closeWindow(cycles);
    this.reads = 0;
    if (!this.isSram) return activity;
    const { flips: _, ...counts } = activity;
    return { ...counts, kind: "sram", reads, bitsWritten: counts.writes * bits };
  }
}

/** The set that the cache is working on, which every table has on its output. */
export class PresentSet {
  readonly tables: StateTable[] = [];

  constructor(private set: number) {}

  moveTo(set: number): void {
    for (const table of this.tables) table.follow(this.set, set);
    this.set = set;
  }
}
