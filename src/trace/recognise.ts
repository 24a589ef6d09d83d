/** Finds a trace's format by reading its start in every format. */
import { listOf } from "../config/wording.js";
import { InputError } from "../errors.js";
import { Batch } from "./batch.js";
import { binary } from "./formats/binary.js";
import type { BinaryFormat, TextFormat } from "./formats/format.js";
import { binaryFormats, textFormats } from "./formats/index.js";
import { native } from "./formats/native.js";
import { TextReader } from "./formats/text.js";
import { type Bytes, hasMagic, peek } from "./input/bytes.js";
import { CR, LF } from "./input/lines.js";
import { type Reading, startReading } from "./reading.js";
import { BATCH_RECORDS } from "./trace.js";

const BINARY_SAMPLE_BYTES = 3 << 10;
/** The next length is tried where a sample has no record, or fits formats that disagree. */
const TEXT_SAMPLE_BYTES = [4 << 10, 64 << 10, 1 << 20];

/** How one format fared on a sample. */
interface Trial {
  format: TextFormat;
  /** Infinite if there was none. */
  badLine: number;
  firstRecordLine: number;
  headings: number;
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
  if (
    hasMagic(sample, "gem5") &&
    sample[5] === LF &&
    sample[4] !== CR &&
    sample[6] < 0x80 &&
    sample.includes(0x08)
  ) {
    throw new InputError(
      `${name} is a gem5 protobuf trace. Decode it first, with gem5's util/decode_packet_trace.py.`,
    );
  }
  if (binary.fits(sample)) return { format: binary, whole };
  const fitting = binaryFormats.filter((format) => format.fits(sample));
  const uncut = fitting.filter(({ recordBytes = 1 }) => sample.length % recordBytes === 0);
  if (uncut.length > 1) throw ambiguity(name, uncut);
  return { format: uncut[0] ?? fitting[0], whole };
}

/** Where no format fits, this gives the one that reads furthest, whose error is then the most telling. */
export async function recogniseText(
  text: Bytes,
  reading: Reading,
): Promise<{ format: TextFormat; whole: Bytes }> {
  let whole = text;
  let trials: Trial[] = [];
  let best: Trial[] = [];
  for (const length of TEXT_SAMPLE_BYTES) {
    const peeked = await peek(whole, length);
    whole = peeked.whole;
    const isAll = peeked.head.length < length;
    const sample = isAll
      ? Buffer.concat([peeked.head, Buffer.of(LF)])
      : wholeLines(peeked.head.subarray(0, length));
    trials = tryFormats(sample, reading);
    best = bestOf(trials);
    const mayBeLater =
      best.length === 0 && trials.some(({ badLine }) => badLine === Number.POSITIVE_INFINITY);
    if (isAll || sample.length === 0 || !(mayBeLater || best.length > 1)) break;
  }
  if (best.length > 1)
    throw ambiguity(
      reading.name,
      best.map(({ format }) => format),
    );
  return { format: best[0]?.format ?? likeliest(trials), whole };
}

/** With no record to go by: a format that understood a line, such as a header, that the native one could not. */
function likeliest(trials: Trial[]): TextFormat {
  const ours = trials.find(({ format }) => format === native);
  const better = trials.find(
    ({ badLine, headings }) => ours && badLine >= ours.badLine && headings < ours.headings,
  );
  return better?.format ?? native;
}

function wholeLines(text: Buffer): Buffer {
  return text.subarray(0, Math.max(text.lastIndexOf(LF), text.lastIndexOf(CR)) + 1);
}

function tryFormats(sample: Buffer, { name, clockMHz }: Reading): Trial[] {
  const text = sample.toString("latin1");
  const batch = new Batch(BATCH_RECORDS);
  const trials: Trial[] = [];
  for (const format of textFormats.filter((each) => each.admits?.(text) ?? true)) {
    const trial = tryFormat(format, sample, new TextReader(format, startReading(name, clockMHz), batch));
    trials.push(trial);
    // No later format reads a native record without a header above it.
    if (format === native && trial.firstRecordLine === 1) break;
  }
  return trials;
}

function tryFormat(format: TextFormat, sample: Buffer, reader: TextReader): Trial {
  const trial: Trial = {
    format,
    badLine: Number.POSITIVE_INFINITY,
    firstRecordLine: 0,
    headings: 0,
    fields: [],
  };
  const batches = reader.read(sample);
  let next = batches.next();
  for (; !next.done; next = batches.next()) {
    const { count, line, op, addressHigh, addressLow, size, gap, pcHigh, pcLow } = next.value;
    trial.firstRecordLine ||= line[0];
    for (let i = 0; i < count; i++) {
      trial.fields.push(op[i], addressHigh[i], addressLow[i], size[i], gap[i], pcHigh[i], pcLow[i]);
    }
  }
  if (next.value) trial.badLine = reader.line;
  trial.headings = reader.headings;
  return trial;
}

/** One trial for each distinct reading among those that got furthest and took least for a heading. */
function bestOf(trials: Trial[]): Trial[] {
  const withRecords = trials.filter(({ fields }) => fields.length > 0);
  const furthest = Math.max(...withRecords.map(({ badLine }) => badLine));
  const leaders = withRecords.filter(({ badLine }) => badLine === furthest);
  const earliest = Math.min(...leaders.map(({ firstRecordLine }) => firstRecordLine));
  const best = leaders.filter(({ firstRecordLine }) => firstRecordLine === earliest);
  const agree = (a: Trial, b: Trial): boolean =>
    a.fields.length === b.fields.length && a.fields.every((field, index) => field === b.fields[index]);
  return best.filter((trial, index) => !best.slice(0, index).some((other) => agree(trial, other)));
}

function ambiguity(name: string, formats: readonly { name: string; hint?: string }[]): InputError {
  const choices = formats.map((format) => `--format ${format.name}${format.hint ? ` (${format.hint})` : ""}`);
  return new InputError(`${name} fits formats that read it differently. Choose ${listOf(choices, "or")}.`);
}
