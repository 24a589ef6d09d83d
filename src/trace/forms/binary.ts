import { Batch, hasAddress, Op } from "../batch.js";
import { boundOf } from "../bounds.js";
import { ByteQueue, hasMagic } from "../input/bytes.js";
import { LOOKUP_MODE_NAMES } from "../lookup-modes.js";
import { errorAt, type Reading } from "../reading.js";
import { MAX_REFERENCE_BYTES } from "../trace.js";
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
  type Width,
} from "./binary-layout.js";
import type { BinaryForm } from "./form.js";

const NEWER = "It is damaged, or needs a newer cachesmith.";

/** Our own compact form: blocks of records, a column per field. */
export const binary: BinaryForm = {
  name: "binary",
  fits: (head) => hasMagic(head, MAGIC.slice(0, 4)),
  async *read(bytes, reading) {
    const queue = new ByteQueue(bytes);
    const reader = new BinaryReader(queue, reading);
    try {
      // Files that were joined read as one.
      do yield* reader.readFile();
      while ((await queue.peek()).length > 0);
    } finally {
      await queue.close();
    }
  },
};

/** The work for each record. In a closure the columns are constants, which V8 compiles into the code. */
function loopsOver(batch: Batch): Record<"number" | "addressLow" | "addressHigh", (first: number) => void> {
  const { op, addressLow, addressHigh, pcLow, pcHigh, line } = batch;
  return {
    number(first): void {
      for (let index = 0, { count } = batch; index < count; index++) line[index] = first + index;
    },
    addressLow: (first) => followFetches(op, addressLow, batch.count, first, pcLow),
    addressHigh: (first) => followFetches(op, addressHigh, batch.count, first, pcHigh),
  };
}

class BinaryReader {
  private readonly batch = new Batch(MAX_BLOCK_RECORDS);
  /** A block's columns are copied here, where they are aligned. */
  private readonly body = Buffer.alloc(MAX_BLOCK_BYTES);
  private readonly loops = loopsOver(this.batch);
  private recordsRead = 0;

  constructor(
    private readonly queue: ByteQueue,
    private readonly reading: Reading,
  ) {}

  async *readFile(): AsyncIterable<Batch> {
    const start = await this.take(FILE_HEADER_BYTES);
    if (!hasMagic(start, MAGIC)) this.refuse("the binary form's magic number should be here, but is not.");
    const version = start.readUInt32LE(MAGIC.length);
    if (version !== VERSION) this.refuse(`the binary form has version ${version}, not ${VERSION}. ${NEWER}`);

    const recordsBefore = this.recordsRead;
    for (;;) {
      const header = await this.take(BLOCK_HEADER_BYTES);
      const count = header.readUInt32LE(0);
      const length = header.readUInt32LE(4);
      if (count === 0 && length === END_BYTES) break;
      if (count === 0 || count > MAX_BLOCK_RECORDS || length > MAX_BLOCK_BYTES) {
        this.refuse(`the trace has a block of ${count} records in ${length} bytes, so it is damaged.`);
      }
      this.body.set(await this.take(length));
      this.decode(count, length);
      this.checkAndNumber();
      this.recordsRead += count;
      yield this.batch;
    }
    const written = (await this.take(END_BYTES)).readBigUInt64LE();
    const found = this.recordsRead - recordsBefore;
    if (written !== BigInt(found)) this.refuse(`the trace should have ${written} records, but has ${found}.`);
  }

  private decode(count: number, length: number): void {
    const { batch, body } = this;
    let at = 0;
    batch.count = count;
    for (const [number, name] of COLUMNS.entries()) {
      if (at >= length || body[at] !== number) {
        batch[name].fill(0, 0, count);
        continue;
      }
      const encoding = body[at + 1];
      const fetched = FETCHED_HALVES[name];
      const values = at + COLUMN_HEADER_BYTES;
      const isPlain = encoding in ARRAYS && encoding <= batch[name].BYTES_PER_ELEMENT;
      at = values + (isPlain ? paddedBytes(count, encoding) : 4);
      if (at > length) this.refuse(`the trace's column ${number} runs past its block, so it is damaged.`);
      if (isPlain) {
        batch[name].set(new ARRAYS[encoding as Width](body.buffer, values, count));
      } else if (encoding === FROM_FETCH && fetched) {
        this.loops[fetched](body.readUInt32LE(values));
      } else {
        this.refuse(`the trace's column ${number} has the unknown encoding ${encoding}. ${NEWER}`);
      }
    }
    if (at < length) this.refuse(`the trace has the unknown column ${body[at]}. ${NEWER}`);
  }

  private checkAndNumber(): void {
    const { batch } = this;
    const { op, size, count } = batch;
    this.loops.number(this.recordsRead + 1);
    const isPlain = batch.hasOnlyReferences() && boundOf(size, count) <= MAX_REFERENCE_BYTES;
    if (isPlain && !size.subarray(0, count).includes(0)) return;
    for (let index = 0; index < count; index++) {
      if (op[index] > Op.Fetch || (size[index] - 1) >>> 0 >= MAX_REFERENCE_BYTES) this.checkRare(index);
    }
  }

  private checkRare(index: number): void {
    const op = this.batch.op[index];
    const size = this.batch.size[index];
    if (op === Op.Mark || !Object.values<number>(Op).includes(op)) {
      this.refuse(`the trace has a record of the unknown kind ${op}. ${NEWER}`, index);
    }
    if (op === Op.Push && !LOOKUP_MODE_NAMES.has(size)) {
      this.refuse(`the trace pushes the unknown mode ${size}. ${NEWER}`, index);
    }
    if (hasAddress(op) && (op <= Op.Fetch || size > MAX_REFERENCE_BYTES)) {
      this.refuse(`the size is ${size}, but should be from 1 to ${MAX_REFERENCE_BYTES} bytes.`, index);
    }
  }

  private async take(length: number): Promise<Buffer> {
    const bytes = await this.queue.take(length);
    if (bytes.length < length) this.refuse("the trace is cut off before its end. Copy or convert it again.");
    return bytes;
  }

  private refuse(message: string, index = 0): never {
    throw errorAt(this.reading, this.recordsRead + index + 1, message);
  }
}
