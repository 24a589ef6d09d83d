import { createHash } from "node:crypto";
import { closeSync, openSync, readSync, readvSync, writeFileSync } from "node:fs";
import { Batch, Op } from "../trace/batch.js";
import { columnsOf, restoreExtras, saveExtras } from "../trace/batch-store.js";
import type { Trace } from "../trace/open.js";
import { VectorBatch } from "../trace/vector-batch.js";
import { digest } from "./digest.js";

/**
 * A trace that has been parsed into a file of its batches' columns, 34 bytes a record and its extras. All workers read it
 * through the system's page cache, so it is in memory once if it fits, and streams from disk if not.
 */
export interface Spool extends Pick<Trace, "name" | "format" | "unit" | "treatment"> {
  path: string;
  batches: number;
  /** Of the records and their packing: the same for any name, compression or layout of their file. */
  digest: string;
}

/** Digests the extras record by record, so it does not matter where batches end. */
class ExtrasDigest {
  private readonly hashes = { fields: createHash("sha256"), data: createHash("sha256") };
  private records = 0;
  private isUsed = false;

  add(batch: Batch, count: number): void {
    const { extras } = batch;
    const fields: number[] = [];
    for (let index = 0; extras && index < count; index++) {
      const data = batch.dataOf(index);
      const hints = batch.hintsOf(index).join();
      if (!data && !hints && (extras.core[index] | extras.displacement[index]) === 0) continue;
      fields.push(this.records + index, extras.core[index], extras.displacement[index]);
      fields.push(data?.length ?? 0, hints.length);
      if (data) this.hashes.data.update(data);
      if (hints) this.hashes.data.update(hints);
    }
    this.hashes.fields.update(Float64Array.from(fields));
    this.isUsed ||= fields.length > 0;
    this.records += count;
  }

  /** Nothing for a trace without extras, which so keeps the digest under which stores have its results. */
  finish(): string[] {
    return this.isUsed ? Object.values(this.hashes).map((hash) => hash.digest("hex")) : [];
  }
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
  const extrasDigest = new ExtrasDigest();
  let [left, batches] = [references, 0];
  const file = openSync(path, "w");
  try {
    for await (const batch of trace.batches) {
      signal?.throwIfAborted();
      let count = 0;
      while (count < batch.count && left > 0) if (batch.op[count++] <= Op.Fetch) left--;
      const columns = columnsOf(batch, count);
      for (const [index, hash] of hashes.entries()) hash.update(columns[index]);
      extrasDigest.add(batch, count);
      const extras = saveExtras(batch, count);
      const header = new Uint8Array(Uint32Array.of(count, extras.length).buffer);
      writeFileSync(file, Buffer.concat([header, ...columns, extras]));
      batches++;
      if (left === 0) break;
    }
  } finally {
    closeSync(file);
  }
  const { name, format, unit, treatment } = trace;
  const content = digest([
    ...hashes.map((hash) => hash.digest("hex")),
    ...extrasDigest.finish(),
    ...(treatment?.packPages ? ["packed"] : []),
  ]);
  return { name, format, unit, treatment, path, batches, digest: content };
}

async function* readBatches(spool: Spool, signal?: AbortSignal): AsyncIterable<Batch> {
  const batch = new VectorBatch();
  const header = new Uint32Array(2);
  const file = openSync(spool.path, "r");
  try {
    for (let done = 0; done < spool.batches; done++) {
      signal?.throwIfAborted();
      const headerBytes = readSync(file, header);
      batch.count = header[0];
      const extras = Buffer.allocUnsafe(header[1]);
      const columns = [...columnsOf(batch, batch.count), extras];
      const bytes = columns.reduce((sum, { length }) => sum + length, header.byteLength);
      if (headerBytes + readvSync(file, columns) !== bytes) throw new Error(`${spool.path} is cut short.`);
      batch.extras = undefined;
      if (extras.length > 0) restoreExtras(batch, extras);
      yield batch;
    }
  } finally {
    closeSync(file);
  }
}

export function replay(spool: Spool, signal?: AbortSignal): Trace {
  const { name, format, unit, treatment } = spool;
  return { name, format, unit, treatment, batches: readBatches(spool, signal) };
}
