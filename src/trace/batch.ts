import { Extras } from "./extras.js";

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
  /** A branch or jump at the PC. The address is its target, and `size` is 1 if it was taken, or else 0. */
  Branch: 10,
  /** Its data is what memory holds at the address when the trace starts. */
  Memory: 11,
} as const;
export type Op = (typeof Op)[keyof typeof Op];

/** Whether records of this kind have an address and a size in bytes. */
export function hasAddress(op: number): boolean {
  return op <= Op.Fetch || op === Op.CopyBack || op === Op.Invalidate || op === Op.Memory;
}

const NO_HINTS: readonly string[] = Object.freeze([]);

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
  /** Absent unless a record has data, a displacement, a core or hints, so other traces pay nothing for them. */
  extras: Extras | undefined = undefined;
  /** The records' columns as the binary format had them, for a reader that asked to keep blocks. */
  block: { columns: Uint8Array } | undefined = undefined;
  private spareExtras: Extras | undefined = undefined;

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

  /** How many records are of this kind. */
  countOf(op: number): number {
    let found = 0;
    for (let index = 0; index < this.count; index++) found += Number(this.op[index] === op);
    return found;
  }

  /** Adds a record with no other field, and gives its index. */
  add(op: Op, addressHigh: number, addressLow: number, size: number): number {
    const index = this.nextIndex();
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
    const index = this.nextIndex();
    this.op[index] = source.op[from];
    this.addressLow[index] = source.addressLow[from];
    this.addressHigh[index] = source.addressHigh[from];
    this.size[index] = source.size[from];
    this.gap[index] = source.gap[from];
    this.pcLow[index] = source.pcLow[from];
    this.pcHigh[index] = source.pcHigh[from];
    this.way[index] = source.way[from];
    this.line[index] = source.line[from];
    if (source.extras) this.copyExtras(index, source.extras, from);
    return index;
  }

  /** Adds a branch, and gives its index. */
  addBranch(pcHigh: number, pcLow: number, taken: boolean, targetHigh: number, targetLow: number): number {
    const index = this.add(Op.Branch, targetHigh, targetLow, Number(taken));
    this.pcHigh[index] = pcHigh;
    this.pcLow[index] = pcLow;
    return index;
  }

  /** The record's `size` bytes in address order, if it has them. They are valid for as long as the batch. */
  dataOf(index: number): Uint8Array | undefined {
    const at = this.extras?.dataAt[index];
    return at ? this.extras?.bytes.subarray(at - 1, at - 1 + this.size[index]) : undefined;
  }

  /** Gives the record `size` bytes, at most MAX_DATA_BYTES, out of `bytes` from `start` on. */
  setData(index: number, bytes: Uint8Array, start = 0): void {
    const extras = this.withExtras();
    const size = this.size[index];
    const at = extras.reserve(size);
    const to = extras.bytes;
    for (let byte = 0; byte < size; byte++) to[at + byte] = bytes[start + byte];
    extras.dataAt[index] = at + 1;
  }

  /** As `setData`, with the low `size` bytes of a little-endian number. */
  setValue(index: number, value: bigint): void {
    const byteAt = (_: unknown, byte: number): number => Number((value >> BigInt(8 * byte)) & 0xffn);
    this.setData(index, Uint8Array.from({ length: this.size[index] }, byteAt));
  }

  /** A 1 for each record that has data, and all of that data in the records' order. */
  packedData(): { hasData: Uint8Array; data: Uint8Array } {
    const { count, size } = this;
    const { dataAt, bytes } = this.withExtras();
    const hasData = new Uint8Array(count);
    let length = 0;
    let isInOrder = true;
    for (let index = 0; index < count; index++) {
      if (dataAt[index] === 0) continue;
      hasData[index] = 1;
      isInOrder &&= dataAt[index] === length + 1;
      length += size[index];
    }
    if (isInOrder) return { hasData, data: bytes.subarray(0, length) };
    return { hasData, data: Buffer.concat([...hasData.keys()].flatMap((index) => this.dataOf(index) ?? [])) };
  }

  /** The signed constant that was added to a base register to make the address, if the trace gives it. */
  displacementOf(index: number): number | undefined {
    const code = this.extras?.displacement[index];
    if (!code) return undefined;
    return code % 2 === 1 ? (code - 1) / 2 : -code / 2;
  }

  setDisplacement(index: number, displacement: number): void {
    this.withExtras().displacement[index] = displacement < 0 ? -2 * displacement : 2 * displacement + 1;
  }

  coreOf(index: number): number {
    return this.extras?.core[index] ?? 0;
  }

  setCore(index: number, core: number): void {
    if (core !== 0 || this.extras) this.withExtras().core[index] = core;
  }

  /** In lower case. A technique looks for the names that it knows, and leaves the others alone. */
  hintsOf(index: number): readonly string[] {
    return this.extras?.hints[index] ?? NO_HINTS;
  }

  setHints(index: number, names: readonly string[]): void {
    this.withExtras().hints[index] = names.length > 0 ? names : undefined;
  }

  /** The extra columns, which are blank if the batch had none. */
  withExtras(): Extras {
    if (this.extras) return this.extras;
    this.spareExtras ??= new Extras(this.capacity);
    this.spareExtras.clear();
    this.extras = this.spareExtras;
    return this.extras;
  }

  /** A batch is refilled from its start, and the extras of its earlier records go then. */
  private nextIndex(): number {
    if (this.count === 0) this.extras = undefined;
    return this.count++;
  }

  private copyExtras(index: number, source: Extras, from: number): void {
    const extras = this.withExtras();
    extras.core[index] = source.core[from];
    extras.displacement[index] = source.displacement[from];
    if (source.hints[from]) extras.hints[index] = source.hints[from];
    if (source.dataAt[from] > 0) this.setData(index, source.bytes, source.dataAt[from] - 1);
  }
}
