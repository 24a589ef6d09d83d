import type { Batch } from "../../src/trace/batch.js";
import { BATCH_RECORDS } from "../../src/trace/trace.js";

/** Below this many records, a loop copies them sooner than `set` does. */
const fewRecords = 16;

/**
 * A copy of the records in hand, and a place in it. A reference that touches several lines is used up a
 * line at a time, so the record at `at` always starts at the next access.
 */
export class Cursor {
  at = 0;
  end = 0;
  readonly op = new Uint8Array(BATCH_RECORDS);
  readonly addressLow = new Uint32Array(BATCH_RECORDS);
  readonly addressHigh = new Uint32Array(BATCH_RECORDS);
  readonly size = new Uint32Array(BATCH_RECORDS);
  readonly gap = new Uint32Array(BATCH_RECORDS);

  constructor(private readonly lineBytes: number) {}

  /** At most `BATCH_RECORDS`. */
  load(batch: Batch, start: number, end: number): void {
    const { op, addressLow, addressHigh, size, gap } = this;
    this.at = 0;
    this.end = end - start;
    if (this.end < fewRecords) {
      for (let i = start; i < end; i++) {
        op[i - start] = batch.op[i];
        addressLow[i - start] = batch.addressLow[i];
        addressHigh[i - start] = batch.addressHigh[i];
        size[i - start] = batch.size[i];
        gap[i - start] = batch.gap[i];
      }
      return;
    }
    op.set(batch.op.subarray(start, end));
    addressLow.set(batch.addressLow.subarray(start, end));
    addressHigh.set(batch.addressHigh.subarray(start, end));
    size.set(batch.size.subarray(start, end));
    gap.set(batch.gap.subarray(start, end));
  }

  /** Moves past one access. */
  advance(): void {
    const { at, lineBytes } = this;
    const inLine = lineBytes - (this.addressLow[at] & (lineBytes - 1));
    if (this.size[at] > inLine) this.useUp(at, inLine);
    else this.at++;
  }

  /** Takes the first bytes off a reference. */
  useUp(index: number, bytes: number): void {
    const low = ((this.addressLow[index] | 0) + bytes) | 0;
    this.addressLow[index] = low;
    if (low === 0) this.addressHigh[index]++;
    this.size[index] -= bytes;
    this.gap[index] = 0;
  }
}
