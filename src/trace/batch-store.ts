import { closeSync, openSync, readSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { deserialize, serialize } from "node:v8";
import { ToolError } from "../common/errors.js";
import { draftPath, removeDraft } from "../files/drafts.js";
import { systemReason } from "../files/failure.js";
import { Batch } from "./batch.js";
import { BATCH_RECORDS } from "./trace.js";

/** What a store keeps in memory before it starts a file. */
const MEMORY_BYTES = 16 << 20;

type Column = Uint8Array | Uint32Array | Float64Array;

/** The bytes of the first `count` records, by column. Line numbers come last. */
export function columnsOf(batch: Batch, count: number): Uint8Array[] {
  const fields = Object.values(batch).filter((field): field is Column => ArrayBuffer.isView(field));
  return [...fields.filter((column) => column !== batch.line), batch.line].map(
    (column) => new Uint8Array(column.buffer, column.byteOffset, count * column.BYTES_PER_ELEMENT),
  );
}

/** The extras of the first `count` records, as `restoreExtras` takes them. */
export function saveExtras({ extras }: Batch, count: number): Uint8Array {
  if (!extras) return new Uint8Array(0);
  const columns = [extras.core, extras.displacement, extras.dataAt].map((column) =>
    column.subarray(0, count),
  );
  return serialize([...columns, extras.hints.slice(0, count), extras.bytes.subarray(0, extras.bytesUsed)]);
}

export function restoreExtras(batch: Batch, saved: Buffer): void {
  const [core, displacement, dataAt, hints, bytes] = deserialize(saved);
  const extras = batch.withExtras();
  extras.core.set(core);
  extras.displacement.set(displacement);
  extras.dataAt.set(dataAt);
  extras.hints.push(...hints);
  extras.borrow(bytes);
}

/** Keeps batches so that they can be read again. Its file has no name, so even a killed run leaves nothing. */
export class BatchStore {
  private readonly saved: { count: number; length: number; bytes: Buffer | undefined }[] = [];
  private bytes = 0;
  private file: number | undefined;

  constructor(private readonly memoryBytes = MEMORY_BYTES) {}

  add(batch: Batch): void {
    const { count } = batch;
    const bytes = Buffer.concat([...columnsOf(batch, count), saveExtras(batch, count)]);
    this.bytes += bytes.length;
    const fits = this.bytes <= this.memoryBytes;
    if (!fits) this.write(bytes);
    this.saved.push({ count, length: bytes.length, bytes: fits ? bytes : undefined });
  }

  *batches(): Iterable<Batch> {
    const batch = new Batch(BATCH_RECORDS);
    let position = 0;
    for (const { count, length, bytes: kept } of this.saved) {
      const bytes = kept ?? Buffer.allocUnsafe(length);
      if (!kept) position += readSync(this.file as number, bytes, 0, length, position);
      let at = 0;
      for (const column of columnsOf(batch, count)) at += bytes.copy(column, 0, at);
      batch.count = count;
      batch.extras = undefined;
      if (at < length) restoreExtras(batch, bytes.subarray(at));
      yield batch;
    }
  }

  close(): void {
    if (this.file !== undefined) closeSync(this.file);
  }

  private write(bytes: Buffer): void {
    try {
      if (this.file === undefined) {
        const path = draftPath(tmpdir());
        this.file = openSync(path, "wx+", 0o600);
        removeDraft(path);
      }
      writeFileSync(this.file, bytes);
    } catch (error) {
      throw new ToolError(
        `Cannot keep the trace's accesses in ${tmpdir()}: ${systemReason(error)}. Set TMPDIR to a folder with room, or give a --limit.`,
      );
    }
  }
}
