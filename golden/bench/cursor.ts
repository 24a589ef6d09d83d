import * as layout from "../../kernels/hits/layout.js";
import type { Batch } from "../../src/trace/batch.js";

/** Below this many records, a loop copies them sooner than `set` does. */
const fewRecords = 16;

/**
 * A copy of the records in hand, and a place in it. A reference that touches several lines is used up a
 * line at a time, so the record at `at` always starts at the next access.
 */
export class Cursor {
  at = 0;
  end = 0;
  readonly op: Uint8Array;
  readonly addressLow: Uint32Array;
  readonly addressHigh: Uint32Array;
  readonly size: Uint32Array;
  readonly gap: Uint32Array;

  /** The fast path gives its kernel's memory, and that kernel is told of the records that change. */
  constructor(
    private readonly lineBytes: number,
    memory = new ArrayBuffer(layout.cursorBytes),
    private readonly prepare?: (first: number, last: number) => void,
  ) {
    const words = (start: number): Uint32Array => new Uint32Array(memory, start, layout.longestRun);
    this.op = new Uint8Array(memory, layout.opStart, layout.longestRun);
    this.addressLow = words(layout.addressLowStart);
    this.addressHigh = words(layout.addressHighStart);
    this.size = words(layout.sizeStart);
    this.gap = words(layout.gapStart);
  }

  /** At most `longestRun`. */
  load(batch: Batch, start: number, end: number): void {
    this.at = 0;
    this.end = end - start;
    this.copy(batch, start, end);
    this.prepare?.(0, this.end);
  }

  private copy(batch: Batch, start: number, end: number): void {
    const { op, addressLow, addressHigh, size, gap } = this;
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
    if (this.size[at] <= inLine) {
      this.at++;
      return;
    }
    this.addressLow[at] += inLine;
    if (this.addressLow[at] === 0) this.addressHigh[at]++;
    this.size[at] -= inLine;
    this.gap[at] = 0;
    this.prepare?.(at, at + 1);
  }
}
