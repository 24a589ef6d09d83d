import type { Batch } from "../batch.js";
import type { Bytes } from "../input/bytes.js";
import type { Reading } from "../reading.js";
import type { Scanner } from "./scanner.js";

/** A format that has a record a line. Blank lines, comments, headings and line numbers are not its concern. */
export interface TextFormat {
  readonly name: string;
  /** Gives the parser of one trace, which may keep state from line to line. */
  start(context: LineContext): ParseLine;
  /** Gives an optional fast path into this batch. */
  startRun?(batch: Batch): ParseRun;
  /** Whether to try the format on a trace that starts so. Only a format that overlaps another needs this. */
  admits?(sample: string): boolean;
  /** What the format makes of a field that another reads differently, for a user who has to choose. */
  readonly hint?: string;
}

/** Adds the records of the line under the scanner to the batch, or throws BadLine. */
export type ParseLine = (scanner: Scanner, batch: Batch) => void;

/**
 * Adds lines to the batch, a record each and numbered from `line`, for as long as they are spelt as programs
 * write them. It leaves the scanner at the start of any other, for the parser.
 */
export type ParseRun = (scanner: Scanner, line: number) => void;

export interface LineContext {
  readonly clockMHz: number;
  /** Counts something on this line that is left out, as in "a prefetch". The user hears the total. */
  passOver(what: string): void;
}

export interface BinaryFormat {
  readonly name: string;
  /** Whether a trace that starts so can be of this format. */
  fits(head: Buffer): boolean;
  /** Where all records have one length. */
  readonly recordBytes?: number;
  read(bytes: Bytes, reading: Reading): AsyncIterable<Batch>;
}

export type Format = TextFormat | BinaryFormat;
