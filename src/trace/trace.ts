import { InputError } from "../errors.js";
import type { Batch } from "./batch.js";

/** The records of a trace, as its file has them. Read it once: its source may be a pipe. */
export interface Trace {
  /** What to call it in results and errors. */
  readonly name: string;
  readonly format: string;
  readonly batches: AsyncIterable<Batch>;
  /** What the reader has passed over so far, such as a title, in sentences for the user. */
  readonly notes?: readonly string[];
}

/** Records in a batch: enough to hide the cost of awaiting one, few enough to stay in the host's cache. */
export const BATCH_RECORDS = 4096;
export const MAX_REFERENCE_BYTES = 0x10_0000;
export const MAX_GAP = 0xffff_ffff;

export function atLine(name: string, line: number, message: string): string {
  return `${name}, line ${line}: ${message}`;
}

export function errorAtLine(name: string, line: number, message: string): InputError {
  return new InputError(atLine(name, line, message));
}
