/** Finds a trace's format by reading its start in every format. */

import { InputError } from "../common/errors.js";
import { listOf } from "../common/wording.js";
import { Batch } from "./batch.js";
import { binary } from "./formats/binary.js";
import { csv, decimalCsv, hexCsv } from "./formats/csv.js";
import type { BinaryFormat, TextFormat } from "./formats/format.js";
import { follows, type Header, isSpaced } from "./formats/header.js";
import { binaryFormats, textFormats } from "./formats/index.js";
import { native } from "./formats/native.js";
import { TextReader } from "./formats/text.js";
import { type Bytes, hasMagic, peek } from "./input/bytes.js";
import { CR, LF } from "./input/lines.js";
import { type Guess, nearestFormat } from "./nearest-format.js";
import { errorAt, type Reading, startReading } from "./reading.js";
import { BATCH_RECORDS } from "./trace.js";

const BINARY_SAMPLE_BYTES = 3 << 10;
/** The next length is tried where a sample has no record, or fits formats that disagree. */
const TEXT_SAMPLE_BYTES = [4 << 10, 64 << 10, 1 << 20];
const TABLES = [csv, decimalCsv, hexCsv];
/** The numbers that a trial keeps of each record, of which the line is the last. */
const FIELDS = 8;

/** How one format fared on a sample. */
interface Trial {
  format: TextFormat;
  /** Infinite if there was none. */
  badLine: number;
  /** Whether it took a line, even one that is no record. */
  knowsLine: boolean;
  header?: Header;
  /** Every field of every record. */
  fields: number[];
}

export async function recogniseBinary(
  bytes: Bytes,
  name: string,
): Promise<{ format?: BinaryFormat; whole: Bytes }> {
  const { head, whole } = await peek(bytes, BINARY_SAMPLE_BYTES);
  const sample = head.subarray(0, BINARY_SAMPLE_BYTES);
  // The magic number, the header's length, and the tag of its first field.
  const isProtobuf = hasMagic(sample, "gem5") && sample.subarray(5, 8).includes(LF) && sample.includes(0x08);
  if (isProtobuf) {
    throw new InputError(
      `${name} is a gem5 protobuf trace. Decode it first, with gem5's util/decode_packet_trace.py.`,
    );
  }
  if (binary.fits(sample)) return { format: binary, whole };
  const fitting = binaryFormats.filter((format) => format.fits(sample));
  const sanest = lowest(fitting, (format) => format.oddness?.(sample) ?? 0);
  const uncut = sanest.filter(({ recordBytes = 1 }) => sample.length % recordBytes === 0);
  if (uncut.length > 1) throw new InputError(`${name} ${choiceOf(uncut)}`);
  return { format: uncut[0] ?? sanest[0], whole };
}

/** Where no format fits, this gives the nearest, whose error is then the most telling. */
export async function recogniseText(text: Bytes, reading: Reading): Promise<Guess & { whole: Bytes }> {
  let whole = text;
  let head: Buffer = Buffer.alloc(0);
  let trials: Trial[] = [];
  let best: Trial[] = [];
  for (const length of TEXT_SAMPLE_BYTES) {
    ({ head, whole } = await peek(whole, length));
    const isAll = head.length < length;
    const sample = isAll ? Buffer.concat([head, Buffer.of(LF)]) : wholeLines(head.subarray(0, length));
    trials = tryFormats(sample, reading);
    best = bestOf(trials);
    const mayBeLater =
      best.length === 0 && trials.some(({ badLine }) => badLine === Number.POSITIVE_INFINITY);
    if (isAll || !(mayBeLater || best.length > 1)) break;
  }
  if (best.length > 1) throw ambiguity(reading, best);
  const [knowing] = lowest(
    trials.filter(({ knowsLine }) => knowsLine),
    ({ badLine }) => -badLine,
  );
  const format = (best[0] ?? knowing)?.format;
  return { ...(format ? { format } : nearestFormat(head, reading)), whole };
}

function lowest<Item>(items: readonly Item[], scoreOf: (item: Item) => number): Item[] {
  const scores = items.map(scoreOf);
  return items.filter((_, index) => scores[index] === Math.min(...scores));
}

function wholeLines(text: Buffer): Buffer {
  return text.subarray(0, Math.max(text.lastIndexOf(LF), text.lastIndexOf(CR)) + 1);
}

function tryFormats(sample: Buffer, { name, clockMHz, isDecimal }: Reading): Trial[] {
  const text = sample.toString("latin1");
  const batch = new Batch(BATCH_RECORDS);
  const trials: Trial[] = [];
  for (const format of textFormats) {
    if (format.admits?.(text) === false) continue;
    const reading = { ...startReading(name, clockMHz), isDecimal };
    const trial = tryFormat(format, sample, new TextReader(format, reading, batch));
    trials.push(trial);
    // No later format reads a native record without a header above it.
    if (format === native && firstLineOf(trial) === 1) break;
  }
  return trials;
}

function tryFormat(format: TextFormat, sample: Buffer, reader: TextReader): Trial {
  const fields: number[] = [];
  const batches = reader.read(sample);
  let next = batches.next();
  for (; !next.done; next = batches.next()) {
    const { count, line, op, addressHigh, addressLow, size, gap, pcHigh, pcLow } = next.value;
    for (let i = 0; i < count; i++) {
      fields.push(op[i], addressHigh[i], addressLow[i], size[i], gap[i], pcHigh[i], pcLow[i], line[i]);
    }
  }
  const { header, firstKnownLine, line } = reader;
  const badLine = next.value ? line : Number.POSITIVE_INFINITY;
  return { format, badLine, knowsLine: firstKnownLine > 0, header, fields };
}

function firstLineOf({ fields }: Trial): number {
  return fields[FIELDS - 1];
}

/** One trial for each distinct reading among those that got furthest and took least for a heading. */
function bestOf(trials: Trial[]): Trial[] {
  const withRecords = trials.filter(({ fields }) => fields.length > 0);
  const header = withRecords.find(({ format }) => TABLES.includes(format))?.header;
  const candidates = header ? withRecords.filter((trial) => suits(trial.format, header)) : withRecords;
  const leaders = lowest(
    lowest(candidates, ({ badLine }) => -badLine),
    firstLineOf,
  );
  // A header that is typed above a format's own lines only describes them.
  const others = leaders.filter(({ format }) => !TABLES.includes(format));
  const isCaption = header && (header.isComment || isSpaced(header.separator)) && others.length > 0;
  const best = isCaption ? others : leaders;
  return best.filter((trial, index) =>
    best.slice(0, index).every((other) => firstDifference(trial, other) >= 0),
  );
}

/**
 * Between spaces, numbers are in doubt as those of the native format are: addresses are hexadecimal, and sizes
 * may be. A spreadsheet's sizes are decimal, and its addresses may be.
 */
function suits(format: TextFormat, header: Header): boolean {
  if (!TABLES.includes(format)) return !format.layouts || follows(format.layouts, header);
  return format !== (isSpaced(header.separator) ? decimalCsv : hexCsv);
}

function firstDifference({ fields: ours }: Trial, { fields: theirs }: Trial): number {
  const index = ours.findIndex((field, place) => field !== theirs[place]);
  return index < 0 && theirs.length > ours.length ? ours.length - 1 : index;
}

function ambiguity(reading: Reading, trials: readonly Trial[]): InputError {
  const record = Math.floor(firstDifference(trials[0], trials[1]) / FIELDS);
  const line = trials[0].fields[(record + 1) * FIELDS - 1];
  return errorAt(reading, line, `the trace ${choiceOf(trials.map(({ format }) => format))}`);
}

function choiceOf(formats: readonly { name: string; hint?: string }[]): string {
  const choices = formats.map((format) => `--format ${format.name}${format.hint ? ` (${format.hint})` : ""}`);
  return `fits formats that read it differently. Choose ${listOf(choices, "or")}.`;
}
