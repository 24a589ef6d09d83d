import { Batch } from "../batch.js";
import type { Bytes } from "../input/bytes.js";
import { lineBlocks, MAX_LINE_BYTES } from "../input/lines.js";
import { atLine, BATCH_RECORDS, errorAtLine } from "../trace.js";
import { BadLine, quote, Scanner } from "./scanner.js";

/** A title, and a header under it. */
const MAX_HEADINGS = 2;

/** A form of trace that has a record a line. Blank lines, comments and headings are not its concern. */
export interface TextForm {
  readonly name: string;
  /** Writes the record under the scanner into the batch at `index`, or throws BadLine. */
  parse(scanner: Scanner, batch: Batch, index: number): void;
  /**
   * An optional fast path. Adds lines to the batch, a record each and numbered from `line`, for as long as
   * they are spelt as programs write them. It leaves the scanner at the start of any other, for `parse`.
   */
  parseRun?(scanner: Scanner, batch: Batch, line: number): void;
  /** Whether a line that `parse` refused was meant as a record, and so must not pass for a heading. */
  resemblesRecord(line: string): boolean;
}

/** Reads decoded text in the given form. A heading that it passes over is added to `notes`. */
export async function* readText(
  text: Bytes,
  form: TextForm,
  name: string,
  notes: string[],
): AsyncIterable<Batch> {
  const reader = new TextReader(form, name, notes);
  for await (const block of lineBlocks(text)) {
    const scanner = new Scanner(block);
    while (scanner.at < block.length) {
      const fault = reader.fill(scanner);
      // The records before a bad line go first: a run with a limit may never reach it.
      if (reader.batch.count > 0) yield reader.batch;
      if (fault) throw fault;
    }
  }
}

class TextReader {
  readonly batch = new Batch(BATCH_RECORDS);
  private line = 1;
  private lineStart = 0;
  private hasRecords = false;
  private headingsLeft = MAX_HEADINGS;

  constructor(
    private readonly form: TextForm,
    private readonly name: string,
    private readonly notes: string[],
  ) {}

  /** Refills the batch, until it is full, the block ends or a line is bad. Gives that line's error. */
  fill(scanner: Scanner): Error | undefined {
    this.hasRecords ||= this.batch.count > 0;
    this.batch.count = 0;
    try {
      this.parseLines(scanner);
      return undefined;
    } catch (error) {
      if (!(error instanceof BadLine)) throw error;
      const cause = this.passOverHeading(scanner, error.message);
      return cause === undefined ? undefined : errorAtLine(this.name, this.line, cause);
    }
  }

  private parseLines(scanner: Scanner): void {
    const { batch, form } = this;
    const canGoOn = (): boolean => scanner.at < scanner.bytes.length && batch.count < batch.capacity;
    while (canGoOn()) {
      const before = batch.count;
      form.parseRun?.(scanner, batch, this.line);
      this.line += batch.count - before;
      if (canGoOn()) this.parseLine(scanner);
    }
  }

  private parseLine(scanner: Scanner): void {
    const { batch } = this;
    this.lineStart = scanner.at;
    scanner.skipBlanks();
    const isRecord = !scanner.atRecordEnd();
    if (isRecord) this.form.parse(scanner, batch, batch.count);
    scanner.skipToLineEnd();
    if (scanner.at - this.lineStart > MAX_LINE_BYTES) throw new BadLine();
    if (isRecord) batch.line[batch.count++] = this.line;
    scanner.nextLine();
    this.line++;
  }

  /** Moves past a refused line if it is a heading. Otherwise says what is wrong with it. */
  private passOverHeading(scanner: Scanner, complaint: string): string | undefined {
    scanner.skipToLineEnd();
    const bytes = scanner.bytes.subarray(this.lineStart, scanner.at);
    if (bytes.subarray(0, MAX_LINE_BYTES).includes(0)) {
      return `this is binary data, but a ${this.form.name} trace is text in ASCII, UTF-8 or UTF-16.`;
    }
    if (bytes.length > MAX_LINE_BYTES) {
      return `the line is longer than ${MAX_LINE_BYTES} bytes. A trace has one record a line.`;
    }
    const text = bytes.toString().trim();
    const onTop = !this.hasRecords && this.batch.count === 0 && this.headingsLeft > 0;
    if (!onTop || this.form.resemblesRecord(text)) return complaint;

    this.notes.push(atLine(this.name, this.line, `passed over ${quote(text)} as a heading.`));
    this.headingsLeft--;
    scanner.nextLine();
    this.line++;
    return undefined;
  }
}
