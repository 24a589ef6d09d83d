/** Reads the columns of the binary format that most traces lack. */
import { type Batch, Op } from "../batch.js";
import { MAX_CORE, MAX_DATA_BYTES, parseHints } from "../extras.js";
import {
  ARRAYS,
  BYTE_STRING,
  COLUMN_HEADER_BYTES,
  COLUMNS,
  EXTRA_COLUMNS,
  type ExtraColumn,
  paddedBytes,
} from "./binary-layout.js";

/** Throws an error that names the block's record of this index. */
type Refuse = (message: string, index?: number) => never;

export class ExtrasReader {
  private readonly hintNumbers: Uint32Array;
  private body: Buffer = Buffer.alloc(0);
  private at = 0;

  constructor(
    private readonly batch: Batch,
    private readonly refuse: Refuse,
  ) {
    this.hintNumbers = new Uint32Array(batch.capacity);
  }

  /** Reads on from `start`, and returns where the known columns end. The batch's data stays in `body`. */
  read(body: Buffer, start: number): number {
    const extras = this.batch.withExtras();
    this.body = body;
    this.at = start;
    if (this.numbers("core", extras.core)) this.checkCores(extras.core);
    this.numbers("displacement", extras.displacement);
    const hasData = this.numbers("hasData", extras.dataAt);
    extras.borrow(this.byteString("data"));
    if (hasData || extras.bytesUsed > 0) this.placeData(extras.dataAt, extras.bytesUsed);
    const hasHints = this.numbers("hint", this.hintNumbers);
    const lists = this.byteString("hintLists");
    if (hasHints) this.nameHints(lists.toString("latin1").split("\n").map(parseHints));
    return this.at;
  }

  /** If this column is next, takes its header and gives its encoding. */
  private encodingOf(name: ExtraColumn): number | undefined {
    if (this.body[this.at] !== COLUMNS.length + EXTRA_COLUMNS.indexOf(name)) return undefined;
    return this.take(COLUMN_HEADER_BYTES)[1];
  }

  private take(length: number): Buffer {
    const start = this.at;
    this.at += paddedBytes(length, 1);
    if (start + length > this.body.length) this.damaged("a column runs past its block");
    return this.body.subarray(start, start + length);
  }

  private numbers(name: ExtraColumn, column: Uint32Array): boolean {
    const width = this.encodingOf(name);
    if (width === undefined) return false;
    if (!(width in ARRAYS)) this.damaged(`a column has the unknown encoding ${width}`);
    const bytes = this.take(this.batch.count * width);
    // A copy is aligned, which a part of a stream need not be.
    column.set(width === 1 ? bytes : new ARRAYS[width as 2 | 4](new Uint8Array(bytes).buffer));
    return true;
  }

  private byteString(name: ExtraColumn): Buffer {
    const encoding = this.encodingOf(name);
    if (encoding === undefined) return this.take(0);
    if (encoding !== BYTE_STRING) this.damaged(`a column has the unknown encoding ${encoding}`);
    return this.take(this.take(4).readUInt32LE());
  }

  private checkCores(core: Uint32Array): void {
    for (let index = 0; index < this.batch.count; index++) {
      if (core[index] > MAX_CORE) this.damaged(`the core is ${core[index]}`, index);
    }
  }

  /** Turns each record's mark into the place of its bytes. */
  private placeData(dataAt: Uint32Array, length: number): void {
    const { op, size, count } = this.batch;
    let used = 0;
    for (let index = 0; index < count; index++) {
      if (dataAt[index] === 0) continue;
      if ((op[index] > Op.Fetch && op[index] !== Op.Memory) || size[index] > MAX_DATA_BYTES)
        this.damaged("this record has data that it cannot carry", index);
      dataAt[index] = used + 1;
      used += size[index];
    }
    if (used !== length) this.damaged(`the records should have ${used} bytes of data, but have ${length}`);
  }

  private nameHints(lists: (readonly string[] | undefined)[]): void {
    for (let index = 0; index < this.batch.count; index++) {
      const number = this.hintNumbers[index];
      if (number > 0)
        this.batch.setHints(index, lists[number - 1] ?? this.damaged("a hint has no name", index));
    }
  }

  private damaged(what: string, index?: number): never {
    return this.refuse(`${what}, so the trace is damaged.`, index);
  }
}
