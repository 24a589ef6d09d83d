import type { Batch } from "../batch.js";
import type { Bytes } from "../input/bytes.js";
import { lineBlocks, MAX_LINE_BYTES } from "../input/lines.js";
import { clockOf, errorAt, type Reading } from "../reading.js";
import { atRecord } from "../trace.js";
import { VectorBatch } from "../vector-batch.js";
import type { LineContext, ParseLine, ParseRun, TextFormat } from "./format.js";
import { BadLine, quote, Scanner } from "./scanner.js";

/** A title, and a header under it. */
const MAX_HEADINGS = 2;
/** No format spends fewer than eight bytes on each further record of a line. */
const MAX_LINE_RECORDS = MAX_LINE_BYTES / 8;

/** One of our operations; something like an operation and then a number; or a number alone or first. */
const RECORD_LIKE =
  /^([rwi]|mode|push|pop|flush)(\s|$)|^(\S\S?|read|write|fetch|load|store|core|mem)[\s,;:]+(0x)?[\da-f]+\b|^[rwi]?(0x)?[a-f]*\d[\da-f]*([\s,;:]|$)/i;

/** Reads decoded text in the given format. */
export async function* readText(text: Bytes, format: TextFormat, reading: Reading): AsyncIterable<Batch> {
  const batch = new VectorBatch();
  const reader = new TextReader(format, reading, batch, format.startRun?.(batch));
  for await (const block of lineBlocks(text)) {
    const fault = yield* reader.read(block);
    if (fault) throw errorAt(reading, reader.line, fault);
  }
}

export class TextReader implements LineContext {
  /** The number of the line that is next, or that was refused. */
  line = 1;
  headings = 0;
  readonly clockMHz: number;
  private readonly parse: ParseLine;
  private lineStart = 0;
  private countAtLineStart = 0;
  private hasRecords = false;

  constructor(
    private readonly format: TextFormat,
    private readonly reading: Reading,
    private readonly batch: Batch,
    private readonly parseRun?: ParseRun,
  ) {
    batch.count = 0;
    this.clockMHz = clockOf(reading);
    this.parse = format.start(this);
  }

  /** Reads a block of whole lines. It stops at a bad line, and returns what is wrong with it. */
  *read(block: Buffer): Generator<Batch, string | undefined> {
    const scanner = new Scanner(block);
    while (scanner.at < block.length) {
      const fault = this.fill(scanner);
      // The records before a bad line go first: a run with a limit may never reach it.
      if (this.batch.count > 0) yield this.batch;
      if (fault) return fault;
    }
    return undefined;
  }

  readonly passOver = (what: string): void => {
    const tally = this.reading.passedOver.get(what);
    if (tally) tally.count++;
    else this.reading.passedOver.set(what, { count: 1, firstLine: this.line });
  };

  /** Refills the batch, until it is full, the block ends or a line is bad. Gives that line's fault. */
  private fill(scanner: Scanner): string | undefined {
    this.hasRecords ||= this.batch.count > 0;
    this.batch.count = 0;
    try {
      this.parseLines(scanner);
      return undefined;
    } catch (error) {
      if (!(error instanceof BadLine)) throw error;
      this.batch.count = this.countAtLineStart;
      return this.passOverHeading(scanner, error.message);
    }
  }

  private parseLines(scanner: Scanner): void {
    const { batch } = this;
    const canGoOn = (): boolean =>
      scanner.at < scanner.bytes.length && batch.count < batch.capacity - MAX_LINE_RECORDS;
    while (canGoOn()) {
      const before = batch.count;
      this.parseRun?.(scanner, this.line);
      this.line += batch.count - before;
      if (canGoOn()) this.parseLine(scanner);
    }
  }

  private parseLine(scanner: Scanner): void {
    const { batch } = this;
    this.lineStart = scanner.at;
    this.countAtLineStart = batch.count;
    scanner.skipBlanks();
    if (!scanner.atRecordEnd()) this.parse(scanner, batch);
    scanner.skipToLineEnd();
    if (scanner.at - this.lineStart > MAX_LINE_BYTES) throw new BadLine();
    for (let index = this.countAtLineStart; index < batch.count; index++) batch.line[index] = this.line;
    scanner.nextLine();
    this.line++;
  }

  /** Moves past a refused line if it is a heading. Otherwise says what is wrong with it. */
  private passOverHeading(scanner: Scanner, complaint: string): string | undefined {
    scanner.skipToLineEnd();
    const bytes = scanner.bytes.subarray(this.lineStart, scanner.at);
    if (bytes.subarray(0, MAX_LINE_BYTES).includes(0)) {
      return `this is binary data, but a ${this.format.name} trace is text in ASCII, UTF-8 or UTF-16.`;
    }
    if (bytes.length > MAX_LINE_BYTES) {
      return `the line is longer than ${MAX_LINE_BYTES} bytes. A trace has one record a line.`;
    }
    const text = bytes.toString().trim();
    const onTop = !this.hasRecords && this.batch.count === 0 && this.headings < MAX_HEADINGS;
    if (!onTop || RECORD_LIKE.test(text)) return complaint;

    this.reading.remarks.push(atRecord(this.reading, this.line, `passed over ${quote(text)} as a heading.`));
    this.headings++;
    scanner.nextLine();
    this.line++;
    return undefined;
  }
}
