import { type Batch, Op } from "../batch.js";
import type { Bytes } from "../input/bytes.js";
import { lineBlocks, MAX_LINE_BYTES } from "../input/lines.js";
import { clockOf, errorAt, type Reading } from "../reading.js";
import { atRecord } from "../trace.js";
import { VectorBatch } from "../vector-batch.js";
import { DecimalAddresses, EmptyCells } from "./doubts.js";
import type { Doubt, LineContext, ParseLine, ParseRun, TextFormat } from "./format.js";
import { follows, type Header, parseHeader } from "./header.js";
import { isRecordLike, MAX_HEADINGS } from "./headings.js";
import { BadLine, badField, ERROR_CELL, quote, Scanner } from "./scanner.js";

/** No format spends fewer than eight bytes on each further record of a line. */
const USUAL_LINE = { bytes: MAX_LINE_BYTES, records: MAX_LINE_BYTES / 8 };

/** Reads decoded text in the given format. Where that is a guess, `advice` follows the first error. */
export async function* readText(
  text: Bytes,
  format: TextFormat,
  reading: Reading,
  advice?: string,
): AsyncIterable<Batch> {
  const batch = new VectorBatch();
  const reader = new TextReader(
    format,
    reading,
    batch,
    reading.isDecimal ? undefined : format.startRun?.(batch),
  );
  for await (const block of lineBlocks(text, reader.longestLine.bytes)) {
    const fault = yield* reader.read(block);
    if (fault)
      throw errorAt(reading, reader.line, advice && !reader.hasRecords ? `${fault} ${advice}` : fault);
  }
  yield* reader.finish();
  if (!reader.hasRecords && reader.firstKnownLine > 0 && format.whyEmpty)
    throw errorAt(reading, reader.firstKnownLine, format.whyEmpty);
}

export class TextReader implements LineContext {
  /** The number of the line that is next, or that was refused. */
  line = 1;
  /** The first that the format took, with or without a record, or 0. */
  firstKnownLine = 0;
  hasRecords = false;
  header: Header | undefined = undefined;
  readonly clockMHz: number;
  readonly longestLine: typeof USUAL_LINE;
  private readonly parse: ParseLine;
  private headings = 0;
  private lineStart = 0;
  /** Records from here on have no line number yet. */
  private firstNew = 0;
  private addHeld: ((batch: Batch) => void) | undefined = undefined;
  private addresses: DecimalAddresses | undefined = undefined;
  private cells: EmptyCells | undefined = undefined;

  constructor(
    private readonly format: TextFormat,
    private readonly reading: Reading,
    private readonly batch: Batch,
    private readonly parseRun?: ParseRun,
  ) {
    batch.count = 0;
    this.clockMHz = clockOf(reading);
    this.longestLine = format.longestLine ?? USUAL_LINE;
    this.parse = format.start(this);
    this.doubt(() => this.addresses?.doubt);
    this.doubt(() => this.cells?.doubt);
  }

  /** Reads a block of whole lines. It stops at a bad line, and returns what is wrong with it. */
  *read(block: Buffer): Generator<Batch, string | undefined> {
    const scanner = new Scanner(block, this.reading.isDecimal, this.longestLine.bytes);
    while (scanner.at < block.length) {
      const fault = this.fill(scanner);
      // The records before a bad line go first: a run with a limit may never reach it.
      if (this.batch.count > 0) {
        this.addresses?.see(this.batch);
        yield this.batch;
      }
      if (fault) return fault;
    }
    return undefined;
  }

  /** What the parser has held back. */
  *finish(): Generator<Batch> {
    for (;;) {
      this.batch.count = this.firstNew = 0;
      this.addHeld?.(this.batch);
      if (this.batch.count === 0) return;
      this.backdate(this.line - 1);
      this.hasRecords = true;
      yield this.batch;
    }
  }

  readonly passOver = (what: string): void => {
    const tally = this.reading.passedOver.get(what);
    if (tally) tally.count++;
    else this.reading.passedOver.set(what, { count: 1, firstLine: this.line });
  };

  doubt(describe: () => Doubt | undefined): void {
    this.reading.doubts.push(describe);
  }

  backdate(line: number): void {
    const { batch } = this;
    for (let index = this.firstNew; index < batch.count; index++) batch.line[index] = line;
    this.firstNew = batch.count;
  }

  atEnd(finish: (batch: Batch) => void): void {
    this.addHeld = finish;
  }

  /** Refills the batch, until it is full, the block ends or a line is bad. Gives that line's fault. */
  private fill(scanner: Scanner): string | undefined {
    this.batch.count = 0;
    try {
      this.parseLines(scanner);
      return undefined;
    } catch (error) {
      if (!(error instanceof BadLine)) throw error;
      this.batch.count = this.firstNew;
      return this.passOverHeading(scanner, error.message);
    }
  }

  private parseLines(scanner: Scanner): void {
    const { batch } = this;
    const room = batch.capacity - this.longestLine.records;
    const canGoOn = (): boolean => scanner.at < scanner.bytes.length && batch.count < room;
    while (canGoOn()) {
      // The first record tells what to keep an eye on, so it is the parser's.
      if (this.parseRun && this.hasRecords) {
        const before = batch.count;
        this.parseRun(scanner, this.line);
        this.line += batch.count - before;
      }
      if (canGoOn()) this.parseLine(scanner);
    }
  }

  private parseLine(scanner: Scanner): void {
    const { batch } = this;
    const first = batch.count;
    this.lineStart = scanner.at;
    this.firstNew = first;
    scanner.skipBlanks();
    const isKnown = !scanner.atRecordEnd();
    if (isKnown || (this.format.readsComments && !scanner.atLineEnd())) this.parse(scanner, batch);
    if (scanner.atErrorCell())
      throw badField("a cell", scanner.rest(), "a value, and not a spreadsheet's error");
    scanner.skipToLineEnd();
    if (scanner.at - this.lineStart > this.longestLine.bytes) throw new BadLine();
    if (isKnown) this.firstKnownLine ||= this.line;
    if (batch.count > first) {
      if (!this.hasRecords) this.meetFirstRecord(scanner);
      if (batch.op[first] <= Op.Fetch) this.cells?.see(scanner.bytes, this.lineStart, scanner.at, this.line);
      this.backdate(this.line);
    }
    scanner.nextLine();
    this.line++;
  }

  private meetFirstRecord(scanner: Scanner): void {
    this.hasRecords = true;
    if (scanner.hasBareAddress) this.addresses = new DecimalAddresses();
    if (this.format.layouts && EmptyCells.suits(scanner.bytes.subarray(this.lineStart, scanner.at)))
      this.cells = new EmptyCells(this.header?.separator === "\t");
  }

  /** Moves past a refused line if it is a heading. Otherwise says what is wrong with it. */
  private passOverHeading(scanner: Scanner, complaint: string): string | undefined {
    const { name, layouts, resembles } = this.format;
    scanner.skipToLineEnd();
    const bytes = scanner.bytes.subarray(this.lineStart, scanner.at);
    if (bytes.subarray(0, MAX_LINE_BYTES).includes(0)) {
      return `this is binary data, but a ${name} trace is text in ASCII, UTF-8 or UTF-16.`;
    }
    if (bytes.length > this.longestLine.bytes) {
      return `the line is longer than ${this.longestLine.bytes} bytes. A trace has one record a line.`;
    }
    if (this.hasRecords || bytes.length > MAX_LINE_BYTES) return complaint;
    if (this.headings === MAX_HEADINGS)
      return `${complaint} Only ${MAX_HEADINGS} lines of title are passed over: start the others with #.`;

    const text = bytes.toString().trim();
    const header = parseHeader(text);
    if (header && layouts && !follows(layouts, header)) {
      return `the header has other columns than a ${name} trace, whose lines are "${layouts[0]}". --format csv obeys a header that names the operation and the address.`;
    }
    const isRule = !/\w/.test(text);
    if (
      !header &&
      !isRule &&
      (this.header || isRecordLike(text) || ERROR_CELL.test(text) || resembles?.test(text))
    )
      return complaint;

    this.reading.remarks.push(atRecord(this.reading, this.line, `passed over ${quote(text)} as a heading.`));
    if (layouts) this.header ??= header;
    this.headings++;
    scanner.nextLine();
    this.line++;
    return undefined;
  }
}
