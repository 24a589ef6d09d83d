import { hasAddress, Op } from "../batch.js";
import { ByteQueue, hasMagic } from "../input/bytes.js";
import { LOOKUP_MODE_NAMES } from "../lookup-modes.js";
import { errorAt, type Reading } from "../reading.js";
import { MAX_REFERENCE_BYTES } from "../trace.js";
import { VectorBatch } from "../vector-batch.js";
import { ExtrasReader } from "./binary-extras.js";
import {
  ARRAYS,
  BLOCK_HEADER_BYTES,
  COLUMN_HEADER_BYTES,
  COLUMNS,
  END_BYTES,
  FETCHED_HALVES,
  FILE_HEADER_BYTES,
  FROM_FETCH,
  followFetches,
  MAGIC,
  MAX_BLOCK_BYTES,
  MAX_BLOCK_RECORDS,
  paddedBytes,
  VERSION,
} from "./binary-layout.js";
import type { BinaryFormat } from "./format.js";

const NEWER = "It is damaged, or needs a newer cachesmith.";
const KINDS = new Set<number>(Object.values(Op).filter((op) => op !== Op.Mark));

/** Our own compact format: blocks of records, a column per field. */
export const binary: BinaryFormat = {
  name: "binary",
  fits: (head) => hasMagic(head, MAGIC.slice(0, 4)),
  async *read(bytes, reading) {
    const queue = new ByteQueue(bytes);
    const reader = new BinaryReader(reading);
    try {
      // Files that were joined read as one.
      while (!reader.isAtEnd || (await queue.peek()).length > 0) {
        const part = queue.takeAtHand(reader.wanted) ?? (await queue.take(reader.wanted));
        if (reader.read(part)) yield reader.batch;
      }
    } finally {
      await queue.close();
    }
  },
};

/** Quicker to make than a Buffer's `subarray`. */
function viewOf(bytes: Buffer, start: number, length: number): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset + start, length);
}

/** Takes a file part by part. Each part says what the next is, and how long. */
class BinaryReader {
  readonly batch = new VectorBatch();
  /** The length of the next part. */
  wanted = FILE_HEADER_BYTES;
  private next: "start" | "header" | "columns" | "end" = "start";
  private hasEnded = false;
  private blockRecords = 0;
  private recordsRead = 0;
  private recordsBeforeFile = 0;
  /** By column: whether it may hold anything but zeros. */
  private readonly isWritten = COLUMNS.map(() => false);
  private extrasReader: ExtrasReader | undefined;

  constructor(private readonly reading: Reading) {}

  get isAtEnd(): boolean {
    return this.hasEnded && this.next === "start";
  }

  /** Returns whether this part has filled the batch. */
  read(part: Buffer): boolean {
    const { next } = this;
    if (part.length < this.wanted)
      this.refuse("the trace is cut off before its end. Copy or convert it again.");
    if (next === "header") this.readHeader(part);
    else if (next === "columns") this.readColumns(part);
    else if (next === "start") this.readStart(part);
    else this.readEnd(part);
    return next === "columns";
  }

  private expect(next: BinaryReader["next"], length: number): void {
    this.next = next;
    this.wanted = length;
  }

  private readStart(start: Buffer): void {
    if (!hasMagic(start, MAGIC)) this.refuse("the binary format's magic number should be here, but is not.");
    const version = start.readUInt32LE(MAGIC.length);
    if (version !== VERSION)
      this.refuse(`the binary format has version ${version}, not ${VERSION}. ${NEWER}`);
    this.recordsBeforeFile = this.recordsRead;
    this.expect("header", BLOCK_HEADER_BYTES);
  }

  private readHeader(header: Buffer): void {
    const count = header.readUInt32LE(0);
    const length = header.readUInt32LE(4);
    const isEnd = count === 0 && length === END_BYTES;
    if (!isEnd && (count === 0 || count > MAX_BLOCK_RECORDS || length > MAX_BLOCK_BYTES)) {
      this.refuse(`the trace has a block of ${count} records in ${length} bytes, so it is damaged.`);
    }
    this.blockRecords = count;
    this.expect(isEnd ? "end" : "columns", length);
  }

  private readEnd(end: Buffer): void {
    const written = end.readBigUInt64LE();
    const found = this.recordsRead - this.recordsBeforeFile;
    if (written !== BigInt(found)) this.refuse(`the trace should have ${written} records, but has ${found}.`);
    this.hasEnded = true;
    this.expect("start", FILE_HEADER_BYTES);
  }

  private readColumns(body: Buffer): void {
    const { batch, isWritten } = this;
    let at = 0;
    batch.count = this.blockRecords;
    for (let number = 0; number < COLUMNS.length; number++) {
      if (at < body.length && body[at] === number) {
        at = this.readColumn(number, body, at);
      } else if (isWritten[number]) {
        batch[COLUMNS[number]].fill(0);
        isWritten[number] = false;
      }
    }
    batch.extras = undefined;
    if (at < body.length) {
      this.extrasReader ??= new ExtrasReader(batch, (message, index) => this.refuse(message, index));
      at = this.extrasReader.read(body, at);
    }
    if (at < body.length) this.refuse(`the trace has the unknown column ${body[at]}. ${NEWER}`);
    this.check();
    if (this.reading.keepsBlocks) batch.block = { columns: body };
    batch.numberFrom(this.recordsRead + 1);
    this.recordsRead += batch.count;
    this.expect("header", BLOCK_HEADER_BYTES);
  }

  /** Returns where the column ends. */
  private readColumn(number: number, body: Buffer, start: number): number {
    const { batch } = this;
    const name = COLUMNS[number];
    const column = batch[name];
    const fetched = FETCHED_HALVES[name];
    const encoding = body[start + 1];
    const first = start + COLUMN_HEADER_BYTES;
    const isPlain = encoding in ARRAYS && encoding <= column.BYTES_PER_ELEMENT;
    const end = first + (isPlain ? paddedBytes(batch.count, encoding) : 4);
    if (end > body.length) this.refuse(`the trace's column ${number} runs past its block, so it is damaged.`);
    if (!isPlain && !(encoding === FROM_FETCH && fetched)) {
      this.refuse(`the trace's column ${number} has the unknown encoding ${encoding}. ${NEWER}`);
    }
    if (fetched && !this.reading.needsPcs) return end;
    this.isWritten[number] = true;
    if (isPlain) batch.unpack(column, viewOf(body, first, batch.count * encoding), encoding);
    else if (fetched)
      followFetches(batch.op, batch[fetched], batch.count, body.readUInt32LE(first), column as Uint32Array);
    return end;
  }

  private check(): void {
    const { batch } = this;
    const { op, size, count } = batch;
    if (batch.largestOf(op) <= Op.Fetch && batch.hasSizesFromOneTo(MAX_REFERENCE_BYTES)) return;
    for (let index = 0; index < count; index++) {
      if (op[index] > Op.Fetch || (size[index] - 1) >>> 0 >= MAX_REFERENCE_BYTES) this.checkRare(index);
    }
  }

  private checkRare(index: number): void {
    const op = this.batch.op[index];
    const size = this.batch.size[index];
    if (op === Op.Branch && size <= 1) return;
    if (op === Op.Branch || (op === Op.Memory && !this.batch.dataOf(index)?.length)) {
      this.refuse("the record is not whole, so the trace is damaged.", index);
    }
    // It has no PC, whatever fetch it follows.
    if (op === Op.Memory) this.batch.pcLow[index] = this.batch.pcHigh[index] = 0;
    if (!KINDS.has(op)) {
      this.refuse(`the trace has a record of the unknown kind ${op}. ${NEWER}`, index);
    }
    if (op === Op.Push && !LOOKUP_MODE_NAMES.has(size)) {
      this.refuse(`the trace pushes the unknown mode ${size}. ${NEWER}`, index);
    }
    if (hasAddress(op) && (op <= Op.Fetch || size > MAX_REFERENCE_BYTES)) {
      this.refuse(`the size is ${size}, but should be from 1 to ${MAX_REFERENCE_BYTES} bytes.`, index);
    }
  }

  private refuse(message: string, index = 0): never {
    throw errorAt(this.reading, this.recordsRead + index + 1, message);
  }
}
