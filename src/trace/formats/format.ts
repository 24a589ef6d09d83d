import type { Batch } from "../batch.js";
import type { Bytes } from "../input/bytes.js";
import type { Reading } from "../reading.js";
import type { Header } from "./header.js";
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
  /** Matches a line that is meant as a record of this format, even a broken one. */
  readonly resembles?: RegExp;
  /** The orders that a line's fields can have, as in "op address size". A header above them must follow one. */
  readonly layouts?: readonly string[];
  /** What the format makes of a field that another reads differently, for a user who has to choose. */
  readonly hint?: string;
  /** Why a trace can have lines of this format and yet no record, and what to do. */
  readonly whyEmpty?: string;
  /** Whether the parser also gets the lines that start with #. */
  readonly readsComments?: boolean;
  /** For a writer of very long lines: the most bytes in one, and the most records that it makes. */
  readonly longestLine?: { bytes: number; records: number };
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
  /** The number of the line that is being parsed. */
  readonly line: number;
  /** The line that named the columns. No title can come after it. */
  header?: Header;
  /** Counts something on this line that is left out, as in "a prefetch". The user hears the total. */
  passOver(what: string): void;
  /** Is asked, once the reading is over, for a warning about all that was read. */
  doubt(describe: () => Doubt | undefined): void;
  /** Gives the records that the parser has just added to an earlier line, which it had held back. */
  backdate(line: number): void;
  /** Is called after the last line, to add what was held back, until it adds no more. */
  atEnd(finish: (batch: Batch) => void): void;
}

export interface Doubt {
  line: number;
  message: string;
}

export interface BinaryFormat {
  readonly name: string;
  /** Whether a trace that starts so can be of this format. */
  fits(head: Buffer): boolean;
  /** The share of these records that no program would make. Of formats that fit, the lowest wins. */
  oddness?(head: Buffer): number;
  /** Where all records have one length. */
  readonly recordBytes?: number;
  read(bytes: Bytes, reading: Reading): AsyncIterable<Batch>;
}

export type Format = TextFormat | BinaryFormat;
