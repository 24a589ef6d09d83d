import { toBigInt } from "../golden/pieces.js";
import { type Difference, hex } from "./difference.js";
import type { BenchRecord } from "./script.js";

const growth = 256;

/** A transaction that the log must show, and the record of the trace to blame if it does not. */
export class Expected {
  cycle = 0;
  /** The same, counted on across resets. */
  time = 0;
  /** The last flush is not. */
  inTrace = false;
  private line = 0;
  private access: number | undefined;
  private addressLow: number | undefined;
  private addressHigh = 0;

  blame({ line, access, address }: BenchRecord): void {
    this.inTrace = line !== undefined;
    this.line = line ?? 0;
    this.access = access;
    this.addressLow = address?.[0];
    this.addressHigh = address?.[1] ?? 0;
  }

  place(): Pick<Difference, "line" | "access" | "address"> {
    const { line, access, addressLow, addressHigh } = this;
    return {
      ...(this.inTrace && { line }),
      ...(access !== undefined && { access }),
      ...(addressLow !== undefined && { address: hex(toBigInt([addressLow, addressHigh])) }),
    };
  }
}

/**
 * The expected transactions of one port, in order. Thousands wait at a time, and the garbage collector would
 * move each of them. So they are copied into a ring of objects that are used again and again.
 */
export class Scoreboard<Entry extends Expected> {
  head: Entry | undefined;
  /** The head's time, or infinity. */
  due = Number.POSITIVE_INFINITY;
  private readonly ring: Entry[] = [];
  private start = 0;
  private length = 0;

  constructor(private readonly blank: () => Entry) {}

  /** Gives the new entry, for the rest of it to be filled in. */
  push(cycle: number, time: number, record: BenchRecord): Entry {
    if (this.length === this.ring.length) this.grow();
    const entry = this.ring[(this.start + this.length++) % this.ring.length];
    entry.cycle = cycle;
    entry.time = time;
    entry.blame(record);
    if (this.length === 1) this.lead(entry);
    return entry;
  }

  /** Takes the head, which is valid until the next push. */
  pop(): Entry | undefined {
    const { head } = this;
    if (head === undefined) return undefined;
    this.start = (this.start + 1) % this.ring.length;
    this.lead(--this.length === 0 ? undefined : this.ring[this.start]);
    return head;
  }

  private lead(head: Entry | undefined): void {
    this.head = head;
    this.due = head === undefined ? Number.POSITIVE_INFINITY : head.time;
  }

  private grow(): void {
    const { ring } = this;
    for (const entry of ring.splice(0, this.start)) ring.push(entry);
    this.start = 0;
    for (let added = 0; added < growth; added++) ring.push(this.blank());
  }
}
