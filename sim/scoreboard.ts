import { toBigInt } from "../golden/pieces.js";
import { type Difference, hex } from "./difference.js";
import type { BenchRecord } from "./script.js";

/** The numbers of a row. What a record lacks is NaN. */
const Column = { Cycle: 0, Time: 1, Line: 2, Access: 3, Low: 4, High: 5 } as const;
const columns = 6;

/**
 * The expected transactions of one port, in order, each with the record to blame if the log does not show it.
 * Thousands wait at a time, and the garbage collector would move each of them. So they are copied into a ring.
 */
export class Scoreboard<Details> {
  /** The time of the first, or infinity. A time is a cycle, counted on across resets. */
  due = Number.POSITIVE_INFINITY;
  private rows = new Float64Array(columns);
  private ring: Details[];
  private start = 0;
  private length = 0;
  private taken = 0;

  constructor(private readonly blank: () => Details) {
    this.ring = [blank()];
  }

  /** Gives the new one's details, for them to be filled in. */
  push(cycle: number, time: number, { line, access, address }: BenchRecord): Details {
    if (this.length === this.ring.length) this.grow();
    const { rows, ring } = this;
    const slot = (this.start + this.length++) & (ring.length - 1);
    const row = slot * columns;
    rows[row + Column.Cycle] = cycle;
    rows[row + Column.Time] = time;
    rows[row + Column.Line] = line ?? Number.NaN;
    rows[row + Column.Access] = access ?? Number.NaN;
    rows[row + Column.Low] = address ? address[0] : Number.NaN;
    rows[row + Column.High] = address ? address[1] : 0;
    if (this.length === 1) this.due = time;
    return ring[slot];
  }

  /** Takes the first, if there is one. Until the next push, the members below are about that. */
  pop(): boolean {
    if (this.length === 0) return false;
    this.taken = this.start;
    this.start = (this.start + 1) & (this.ring.length - 1);
    this.due = --this.length === 0 ? Number.POSITIVE_INFINITY : this.rows[this.start * columns + Column.Time];
    return true;
  }

  get cycle(): number {
    return this.rows[this.taken * columns + Column.Cycle];
  }

  get time(): number {
    return this.rows[this.taken * columns + Column.Time];
  }

  get details(): Details {
    return this.ring[this.taken];
  }

  /** The last flush, which the trace does not hold, has no line. */
  place(): Pick<Difference, "line" | "access" | "address"> {
    const [line, access, low, high] = this.rows.subarray(this.taken * columns + Column.Line);
    return {
      ...(!Number.isNaN(line) && { line }),
      ...(!Number.isNaN(access) && { access }),
      ...(!Number.isNaN(low) && { address: hex(toBigInt([low, high])) }),
    };
  }

  /** Doubles the ring. What had wrapped around to its start goes on past its old end. */
  private grow(): void {
    const { rows, ring, start } = this;
    this.rows = new Float64Array(2 * rows.length);
    this.rows.set(rows);
    this.rows.set(rows, rows.length);
    const isUsed = (slot: number): boolean => slot >= start && slot < start + ring.length;
    this.ring = [...ring, ...ring].map((details, slot) => (isUsed(slot) ? details : this.blank()));
  }
}
