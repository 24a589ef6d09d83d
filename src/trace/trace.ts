import { InputError } from "../common/errors.js";
import type { Batch } from "./batch.js";

/** The records of a trace, as its file has them. Read it once: its source may be a pipe. */
export interface Trace {
  /** What to call it in results and errors. */
  readonly name: string;
  /** Known once reading has begun, as is `unit`. */
  readonly format: string;
  /** What a batch's `line` counts. By default, lines. */
  readonly unit?: Unit;
  readonly treatment?: Treatment;
  readonly batches: AsyncIterable<Batch>;
  /** What the reader has passed over so far, such as a title, in sentences for the user. */
  readonly notes?: readonly string[];
  /** Names the clock that turns a format's times into gaps. The first one named holds. */
  useClock?(megahertz: number): void;
}

/** What is done to a trace on its way to a cache. Results record it. */
export interface Treatment {
  only?: "data" | "fetch";
  /** `only` left references out, and the cycles that they would take went with them. Known once they are read. */
  cyclesDropped?: boolean;
  /** Numbers without 0x are decimal. */
  decimal?: boolean;
  /** The pages in use are packed into fewer address bits. That depends on the cache, so `batches` are not yet. */
  packPages?: boolean;
}

export type Unit = "line" | "record";

/** Records in a batch: enough to hide the cost of awaiting one, few enough to stay in the host's cache. */
export const BATCH_RECORDS = 4096;
export const MAX_REFERENCE_BYTES = 0x10_0000;
export const MAX_GAP = 0xffff_ffff;
export const MAX_MODE = 0xffff_ffff;
/** A batch holds the way plus 1 in a byte. */
export const MAX_WAY = 254;

export function atRecord(
  { name, unit = "line" }: Pick<Trace, "name" | "unit">,
  number: number,
  message: string,
): string {
  return `${name}, ${unit} ${number}: ${message}`;
}

/** A gap that has taken over those of dropped records, which the record at `index` is about to carry. */
export function checkedGap(gap: number, trace: Trace, batch: Batch, index: number): number {
  if (gap <= MAX_GAP) return gap;
  const message = `with the records left out before it, the gap is ${gap}, but can be at most ${MAX_GAP}.`;
  throw new InputError(atRecord(trace, batch.line[index], message));
}

export function emptyTrace({ name }: Trace): InputError {
  return new InputError(`${name} is empty of accesses. A trace needs a record such as "r 1f40 8".`);
}

export function skippedAll(name: string, instructions: number, skip: number): InputError {
  return new InputError(
    `${name} ends after ${instructions} instructions, so --skip ${skip} leaves nothing. Skip fewer.`,
  );
}

export function checkCount(what: string, count: number, least: number, of: string): void {
  if (!Number.isSafeInteger(count) || count < least) {
    throw new InputError(`The ${what} is ${count}, but should be a whole number of ${of}, ${least} or more.`);
  }
}

/** A trace's batches. However the reading ends, `warn` then hears of all that was passed over. */
export async function* withNotes(trace: Trace, warn?: (message: string) => void): AsyncIterable<Batch> {
  try {
    yield* trace.batches;
  } finally {
    for (const note of trace.notes ?? []) warn?.(note);
  }
}
