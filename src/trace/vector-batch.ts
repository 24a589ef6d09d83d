import { startKernel } from "../common/kernel.js";
import { Batch, RECORD_BYTES, type WholeColumn } from "./batch.js";
import { BATCH_RECORDS } from "./trace.js";

interface Functions {
  widenBytes(from: number, to: number, count: number): void;
  widenHalves(from: number, to: number, count: number): void;
  largestByte(start: number, count: number): number;
  countByte(start: number, count: number, value: number): number;
  largestWord(start: number, count: number, less: number): number;
  countFrom(start: number, count: number, first: number): void;
}

/** Values wait behind the columns to be widened. They are two bytes each at most, and a vector may run over. */
const NARROW_START = BATCH_RECORDS * RECORD_BYTES;
const MEMORY_BYTES = NARROW_START + 2 * BATCH_RECORDS + 16;

/** A batch for the quickest readers. It lies in the memory of kernels/columns.ts, which does its loops. */
export class VectorBatch extends Batch {
  private readonly kernel: Functions & { bytes: Uint8Array };

  constructor() {
    const { functions, memory } = startKernel<Functions>("columns", MEMORY_BYTES);
    super(BATCH_RECORDS, memory);
    this.kernel = { ...functions, bytes: new Uint8Array(memory) };
  }

  override largestOf(column: WholeColumn): number {
    const { kernel, count } = this;
    if (column instanceof Uint8Array) return kernel.largestByte(column.byteOffset, count);
    return kernel.largestWord(column.byteOffset, count, 0);
  }

  override countOf(op: number): number {
    return this.kernel.countByte(this.op.byteOffset, this.count, op);
  }

  hasSizesFromOneTo(largest: number): boolean {
    return this.kernel.largestWord(this.size.byteOffset, this.count, 1) < largest;
  }

  /** Fills a column with little-endian values of `width` bytes each. */
  unpack(column: WholeColumn, values: Uint8Array, width: number): void {
    const { kernel, count } = this;
    if (width === column.BYTES_PER_ELEMENT) {
      kernel.bytes.set(values, column.byteOffset);
      return;
    }
    kernel.bytes.set(values, NARROW_START);
    if (width === 1) kernel.widenBytes(NARROW_START, column.byteOffset, count);
    else kernel.widenHalves(NARROW_START, column.byteOffset, count);
  }

  numberFrom(first: number): void {
    this.kernel.countFrom(this.line.byteOffset, this.count, first);
  }
}
