/** What a record of a trace asks for. The first three are references. */
export const Op = {
  Read: 0,
  Write: 1,
  Fetch: 2,
  Flush: 3,
  /** Software sets the mode, which is in `size`. */
  Mode: 4,
  /** The end of the warm-up: counting starts again. No trace holds it. */
  Mark: 5,
  /** Writes the line at the address to memory if it is dirty, and keeps it. A size of 0 means every line. */
  CopyBack: 6,
  /** Drops the line at the address, dirty or not. A size of 0 means every line. */
  Invalidate: 7,
  /** Software saves the lookup's mode and sets another, which is in `size`. */
  Push: 8,
  Pop: 9,
} as const;
export type Op = (typeof Op)[keyof typeof Op];

/** Whether records of this kind have an address and a size in bytes. */
export function hasAddress(op: number): boolean {
  return op <= Op.Fetch || op === Op.CopyBack || op === Op.Invalidate;
}

export const RECORD_BYTES = 34;
export type WholeColumn = Uint8Array | Uint32Array;

/**
 * Consecutive records, a column per field, so that reading a trace allocates nothing per record.
 * A batch is valid until the next one is asked for. 64-bit fields are kept as two halves.
 */
export class Batch {
  count = 0;
  readonly op: Uint8Array;
  readonly addressLow: Uint32Array;
  readonly addressHigh: Uint32Array;
  /** In bytes. Once references are split into accesses, none crosses a line. */
  readonly size: Uint32Array;
  readonly gap: Uint32Array;
  /** Both halves are 0 where the trace gives no PC. */
  readonly pcLow: Uint32Array;
  readonly pcHigh: Uint32Array;
  /** The hinted way plus 1, or 0 where the trace gives no hint. */
  readonly way: Uint8Array;
  /** The record's line in its file, for reports. */
  readonly line: Float64Array;

  constructor(
    readonly capacity: number,
    memory = new ArrayBuffer(capacity * RECORD_BYTES),
  ) {
    // The widest columns come first, so that each is aligned.
    const words = (place: number): Uint32Array =>
      new Uint32Array(memory, (8 + 4 * place) * capacity, capacity);
    this.op = new Uint8Array(memory, 32 * capacity, capacity);
    this.addressLow = words(0);
    this.addressHigh = words(1);
    this.size = words(2);
    this.gap = words(3);
    this.pcLow = words(4);
    this.pcHigh = words(5);
    this.way = new Uint8Array(memory, 33 * capacity, capacity);
    this.line = new Float64Array(memory, 0, capacity);
  }

  /** Of the records' values in one of this batch's columns, or 0 if it has no records. */
  largestOf(column: WholeColumn): number {
    let largest = 0;
    for (let index = 0; index < this.count; index++) largest = Math.max(largest, column[index]);
    return largest;
  }

  /** Adds a record with no gap, PC or hint, and gives its index. */
  add(op: Op, addressHigh: number, addressLow: number, size: number): number {
    const index = this.count++;
    this.op[index] = op;
    this.addressLow[index] = addressLow;
    this.addressHigh[index] = addressHigh;
    this.size[index] = size;
    this.gap[index] = 0;
    this.pcLow[index] = 0;
    this.pcHigh[index] = 0;
    this.way[index] = 0;
    return index;
  }

  /** Adds a copy of a record, and gives its index. */
  addCopy(source: Batch, from: number): number {
    const index = this.count++;
    this.op[index] = source.op[from];
    this.addressLow[index] = source.addressLow[from];
    this.addressHigh[index] = source.addressHigh[from];
    this.size[index] = source.size[from];
    this.gap[index] = source.gap[from];
    this.pcLow[index] = source.pcLow[from];
    this.pcHigh[index] = source.pcHigh[from];
    this.way[index] = source.way[from];
    this.line[index] = source.line[from];
    return index;
  }
}
