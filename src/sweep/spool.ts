import { createHash } from "node:crypto";
import { closeSync, openSync, readSync, readvSync, writeFileSync } from "node:fs";
import { Batch, Op } from "../trace/batch.js";
import type { Trace } from "../trace/open.js";
import { VectorBatch } from "../trace/vector-batch.js";
import { digest } from "./digest.js";

/**
 * A trace that has been parsed into a file of its batches' columns, 34 bytes a record. All workers read it
 * through the system's page cache, so it is in memory once if it fits, and streams from disk if not.
 */
export interface Spool extends Pick<Trace, "name" | "format" | "unit"> {
  path: string;
  batches: number;
  /** Of the records alone: the same for any name, compression or layout of their file. */
  digest: string;
}

type Column = Uint8Array | Uint32Array | Float64Array;

/** The bytes of the first `count` records, by column. Line numbers come last. */
function columnsOf(batch: Batch, count: number): Uint8Array[] {
  const fields = Object.values(batch).filter((field): field is Column => ArrayBuffer.isView(field));
  return [...fields.filter((column) => column !== batch.line), batch.line].map(
    (column) => new Uint8Array(column.buffer, column.byteOffset, count * column.BYTES_PER_ELEMENT),
  );
}

/** Stops after `references`, since each makes at least one access in any cache. */
export async function writeSpool(
  trace: Trace,
  path: string,
  references: number,
  signal?: AbortSignal,
): Promise<Spool> {
  const hashes = columnsOf(new Batch(0), 0)
    .slice(0, -1)
    .map(() => createHash("sha256"));
  let [left, batches] = [references, 0];
  const file = openSync(path, "w");
  try {
    for await (const batch of trace.batches) {
      signal?.throwIfAborted();
      let count = 0;
      while (count < batch.count && left > 0) if (batch.op[count++] <= Op.Fetch) left--;
      const columns = columnsOf(batch, count);
      for (const [index, hash] of hashes.entries()) hash.update(columns[index]);
      writeFileSync(file, Buffer.concat([new Uint8Array(Uint32Array.of(count).buffer), ...columns]));
      batches++;
      if (left === 0) break;
    }
  } finally {
    closeSync(file);
  }
  const { name, format, unit } = trace;
  const content = digest(hashes.map((hash) => hash.digest("hex")));
  return { name, format, unit, path, batches, digest: content };
}

async function* readBatches(spool: Spool, signal?: AbortSignal): AsyncIterable<Batch> {
  const batch = new VectorBatch();
  const header = new Uint32Array(1);
  const file = openSync(spool.path, "r");
  try {
    for (let done = 0; done < spool.batches; done++) {
      signal?.throwIfAborted();
      const headerBytes = readSync(file, header);
      batch.count = header[0];
      const columns = columnsOf(batch, batch.count);
      const bytes = columns.reduce((sum, { length }) => sum + length, header.byteLength);
      if (headerBytes + readvSync(file, columns) !== bytes) throw new Error(`${spool.path} is cut short.`);
      yield batch;
    }
  } finally {
    closeSync(file);
  }
}

export function replay(spool: Spool, signal?: AbortSignal): Trace {
  const { name, format, unit } = spool;
  return { name, format, unit, batches: readBatches(spool, signal) };
}
