/** The most bytes that one record carries. In hexadecimal, they leave room on a line for every other field. */
export const MAX_DATA_BYTES = 1024;
/** In either direction. */
export const MAX_DISPLACEMENT = 0x7fff_ffff;
export const MAX_CORE = 0xffff;
/** Of a record's hints, with their commas. */
export const MAX_HINT_CHARACTERS = 200;

/** The names in a list such as "last,critical", or nothing if it is no such list. Any name is allowed. */
export function parseHints(list: string): readonly string[] | undefined {
  const names = list.toLowerCase().split(",");
  const isList = list.length <= MAX_HINT_CHARACTERS && names.every((name) => /^\w[\w.:-]*$/.test(name));
  return isList ? Object.freeze(names) : undefined;
}

/** The columns that most traces lack. `Batch` has a method to get and to set each. */
export class Extras {
  readonly core: Uint32Array;
  /** 0 where there is none. Then 1, 2, 3, 4, 5 stand for 0, -1, 1, -2, 2, so that small ones stay small. */
  readonly displacement: Uint32Array;
  /** Where the record's `size` bytes start in `bytes`, plus 1, or 0 where it has none. */
  readonly dataAt: Uint32Array;
  /** Ends with the last record that has any. */
  readonly hints: (readonly string[] | undefined)[] = [];
  /** The data of all records, each in address order. */
  bytes: Uint8Array = new Uint8Array(0);
  bytesUsed = 0;
  private ownBytes = this.bytes;

  constructor(capacity: number) {
    this.core = new Uint32Array(capacity);
    this.displacement = new Uint32Array(capacity);
    this.dataAt = new Uint32Array(capacity);
  }

  clear(): void {
    for (const column of [this.core, this.displacement, this.dataAt]) column.fill(0);
    this.hints.length = 0;
    this.bytes = this.ownBytes;
    this.bytesUsed = 0;
  }

  /** Makes room for more data, and gives where it starts in `bytes`, which may have been replaced. */
  reserve(length: number): number {
    const start = this.bytesUsed;
    this.bytesUsed += length;
    if (this.bytes === this.ownBytes && this.bytesUsed <= this.bytes.length) return start;
    this.ownBytes = new Uint8Array(2 * this.bytesUsed);
    this.ownBytes.set(this.bytes.subarray(0, start));
    this.bytes = this.ownBytes;
    return start;
  }

  /** Takes these as the data without a copy, so they have to stay as they are for as long as the batch is valid. */
  borrow(bytes: Uint8Array, used = bytes.length): void {
    this.bytes = bytes;
    this.bytesUsed = used;
  }
}
