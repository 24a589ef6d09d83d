import { InputError } from "../common/errors.js";
import type { Design } from "../contracts/design.js";
import { type AccessOptions, toAccesses } from "./accesses.js";
import { Batch, Op } from "./batch.js";
import { BatchStore } from "./batch-store.js";
import { MemoryImage } from "./memory-image.js";
import { atRecord, BATCH_RECORDS, type Trace } from "./trace.js";
import { ValueOrigins } from "./value-origins.js";

/** A trace that has no value in so many records is passed on as it comes. */
const PATIENCE = 250_000;

const hasValues = (batch: Batch): boolean => Boolean(batch.extras?.bytesUsed);

/** Leaves memory to the seed, and so reads to whatever they find. */
function keepOnlyWrites(batch: Batch, index: number, kept: Batch): void {
  if (batch.op[index] === Op.Memory) return;
  const at = kept.addCopy(batch, index);
  if (kept.op[at] !== Op.Write) kept.withExtras().dataAt[at] = 0;
}

/**
 * A trace's accesses for a run that carries data, such that each read that has data finds it. `Op.Memory` records
 * come first, and none crosses a line. A read can be the first to tell of bytes that the cache has held for long,
 * so a trace with values is read to its end before any of it is passed on.
 */
export async function* toValuedAccesses(
  trace: Trace,
  design: Design,
  options: AccessOptions = {},
): AsyncIterable<Batch> {
  const image = new MemoryImage(design.lineBytes);
  const origins = new ValueOrigins(design);
  const store = new BatchStore();
  const kept = new Batch(BATCH_RECORDS);
  let records = 0;
  let isValued = false;
  let isStreaming = false;

  function sift(batch: Batch): Batch {
    kept.count = 0;
    for (let index = 0; index < batch.count; index++) {
      const fault = image.apply(batch, index);
      if (fault) throw new InputError(atRecord(trace, batch.line[index], fault));
      if (isStreaming) keepOnlyWrites(batch, index, kept);
      else origins.note(batch, index, kept);
    }
    return kept;
  }

  try {
    for await (const batch of toAccesses(trace, design, { ...options, takesMemory: true })) {
      if (!isValued && hasValues(batch)) {
        isValued = true;
        const late = `values start only after ${PATIENCE} accesses, which is too late to say what memory held. Writes store theirs, but reads are not held to theirs. Start the trace with a mem record.`;
        if (isStreaming) options.warn?.(atRecord(trace, batch.line[0], late));
        else for (const earlier of store.batches()) sift(earlier);
      }
      const sifted = isValued ? sift(batch) : batch;
      if (isStreaming) yield sifted;
      else store.add(sifted);
      records += batch.count;
      if (isValued || isStreaming || records < PATIENCE) continue;
      isStreaming = true;
      yield* store.batches();
    }
    if (isStreaming) return;
    yield* origins.initialMemory();
    for (const batch of store.batches()) yield origins.fillWrites(batch);
  } finally {
    store.close();
  }
}
