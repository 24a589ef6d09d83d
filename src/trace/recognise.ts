/** Finds a trace's form by reading its start in every form. */
import { listOf } from "../config/wording.js";
import { InputError } from "../errors.js";
import { Batch } from "./batch.js";
import { binary } from "./forms/binary.js";
import type { BinaryForm, TextForm } from "./forms/form.js";
import { binaryForms, textForms } from "./forms/index.js";
import { native } from "./forms/native.js";
import { TextReader } from "./forms/text.js";
import { type Bytes, hasMagic, peek } from "./input/bytes.js";
import { CR, LF } from "./input/lines.js";
import { type Reading, startReading } from "./reading.js";
import { BATCH_RECORDS } from "./trace.js";

const BINARY_SAMPLE_BYTES = 3 << 10;
/** The next length is tried where a sample has no record, or fits forms that disagree. */
const TEXT_SAMPLE_BYTES = [4 << 10, 64 << 10, 1 << 20];

/** How one form fared on a sample. */
interface Trial {
  form: TextForm;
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
): Promise<{ form?: BinaryForm; whole: Bytes }> {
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
  if (binary.fits(sample)) return { form: binary, whole };
  const fitting = binaryForms.filter((form) => form.fits(sample));
  const uncut = fitting.filter(({ recordBytes = 1 }) => sample.length % recordBytes === 0);
  if (uncut.length > 1) throw ambiguity(name, uncut);
  return { form: uncut[0] ?? fitting[0], whole };
}

/** Where no form fits, this gives the one that reads furthest, whose error is then the most telling. */
export async function recogniseText(
  text: Bytes,
  reading: Reading,
): Promise<{ form: TextForm; whole: Bytes }> {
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
    trials = tryForms(sample, reading);
    best = bestOf(trials);
    const mayBeLater =
      best.length === 0 && trials.some(({ badLine }) => badLine === Number.POSITIVE_INFINITY);
    if (isAll || sample.length === 0 || !(mayBeLater || best.length > 1)) break;
  }
  if (best.length > 1)
    throw ambiguity(
      reading.name,
      best.map(({ form }) => form),
    );
  return { form: best[0]?.form ?? likeliest(trials), whole };
}

/** With no record to go by: a form that understood a line, such as a header, that the native one could not. */
function likeliest(trials: Trial[]): TextForm {
  const ours = trials.find(({ form }) => form === native);
  const better = trials.find(
    ({ badLine, headings }) => ours && badLine >= ours.badLine && headings < ours.headings,
  );
  return better?.form ?? native;
}

function wholeLines(text: Buffer): Buffer {
  return text.subarray(0, Math.max(text.lastIndexOf(LF), text.lastIndexOf(CR)) + 1);
}

function tryForms(sample: Buffer, { name, clockMHz }: Reading): Trial[] {
  const text = sample.toString("latin1");
  const batch = new Batch(BATCH_RECORDS);
  const trials: Trial[] = [];
  for (const form of textForms.filter((each) => each.admits?.(text) ?? true)) {
    const trial = tryForm(form, sample, new TextReader(form, startReading(name, clockMHz), batch));
    trials.push(trial);
    // No later form reads a native record without a header above it.
    if (form === native && trial.firstRecordLine === 1) break;
  }
  return trials;
}

function tryForm(form: TextForm, sample: Buffer, reader: TextReader): Trial {
  const trial: Trial = {
    form,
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

function ambiguity(name: string, forms: readonly { name: string; hint?: string }[]): InputError {
  const choices = forms.map((form) => `--format ${form.name}${form.hint ? ` (${form.hint})` : ""}`);
  return new InputError(`${name} fits forms that read it differently. Choose ${listOf(choices, "or")}.`);
}
