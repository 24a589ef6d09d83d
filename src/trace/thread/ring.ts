/** What the two ends of a reading thread share. */
import { Batch } from "../batch.js";
import type { Reading } from "../reading.js";
import { BATCH_RECORDS } from "../trace.js";

/** Batches change hands a parcel at a time, so that messages are few. */
export const PARCEL_BATCHES = 16;
export const PARCELS = 3;

/** The reader's first message. Each later one hands back the oldest parcel. */
export interface Order {
  path: string;
  format?: string;
  reading: Reading;
  memory: SharedArrayBuffer;
}

/** Says that the next parcel is filled. */
export interface Delivery {
  /** Of its batches. Only the last parcel has fewer than it has room for. */
  counts: number[];
  reading: Reading;
  /** The message of the input error that follows these records. */
  refusal?: string;
}

const BATCH_BYTES = Batch.bytesFor(BATCH_RECORDS);

export function ringMemory(): SharedArrayBuffer {
  return new SharedArrayBuffer(PARCELS * PARCEL_BATCHES * BATCH_BYTES);
}

export function parcelsIn(memory: SharedArrayBuffer): Batch[][] {
  return Array.from({ length: PARCELS }, (_, parcel) =>
    Array.from(
      { length: PARCEL_BATCHES },
      (_, index) => new Batch(BATCH_RECORDS, memory, (parcel * PARCEL_BATCHES + index) * BATCH_BYTES),
    ),
  );
}
