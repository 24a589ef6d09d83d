/** A trace that a program hands over as objects, in place of a file. */

import { InputError } from "../common/errors.js";
import { listOf, nearest, quoteValue } from "../common/wording.js";
import { Batch, Op } from "./batch.js";
import { MAX_CORE, MAX_DATA_BYTES, MAX_DISPLACEMENT, MAX_HINT_CHARACTERS, parseHints } from "./extras.js";
import { LOOKUP_MODES } from "./lookup-modes.js";
import { BATCH_RECORDS, MAX_GAP, MAX_MODE, MAX_REFERENCE_BYTES, MAX_WAY } from "./trace.js";

/** Above 2^53 − 1 it has to be a bigint. */
type Address = number | bigint;

interface Reference {
  op: "read" | "write" | "fetch";
  address: Address;
  /** In bytes. By default 1. */
  size?: number;
  pc?: Address;
  way?: number;
  /** A little-endian number, or `size` bytes in address order. */
  data?: number | bigint | Uint8Array;
  disp?: number;
  hint?: string | readonly string[];
}

/** One line of the native trace format, as an object. */
export type TraceRecord = { gap?: number; core?: number } & (
  | Reference
  | { op: "branch"; pc: Address; taken: boolean; target: Address; hint?: Reference["hint"] }
  | { op: "copy-back" | "invalidate"; address: Address; size?: number }
  | { op: "memory"; address: Address; data: Uint8Array }
  | { op: "mode"; mode: number }
  | { op: "push"; mode: string }
  | { op: "pop" | "flush" }
);

export type TraceRecords = Iterable<TraceRecord> | AsyncIterable<TraceRecord>;

export const RECORDS_NAME = "records";

export function isRecords(value: unknown): value is TraceRecords {
  if (typeof value !== "object" || value === null) return false;
  return Symbol.iterator in value || Symbol.asyncIterator in value;
}

/** Iterators and streams are used up by one pass. */
export function isOneShot(records: TraceRecords): boolean {
  return ["next", "pipe", "getReader"].some((method) => method in records);
}

type Fields = Record<string, unknown>;

class BadRecord extends Error {}

function refuse(field: string, right: string, value: unknown): never {
  if (value === undefined) throw new BadRecord(`${field} is missing. It must be ${right}.`);
  const given = value instanceof Uint8Array ? `${value.length} bytes` : quoteValue(value);
  throw new BadRecord(`${field} must be ${right}, not ${given}.`);
}

function whole(field: string, value: unknown, least: number, most: number): number {
  if (Number.isInteger(value) && (value as number) >= least && (value as number) <= most)
    return value as number;
  return refuse(field, `a whole number from ${least} to ${most}`, value);
}

function putAddress(field: string, value: unknown, low: Uint32Array, high: Uint32Array, index: number): void {
  if (typeof value === "number" && Number.isSafeInteger(value) && value >= 0) {
    low[index] = value;
    high[index] = value / 2 ** 32;
  } else if (typeof value === "bigint" && BigInt.asUintN(64, value) === value) {
    low[index] = Number(value & 0xffff_ffffn);
    high[index] = Number(value >> 32n);
  } else refuse(field, "a whole number from 0 and below 2^53, or a bigint below 2^64", value);
}

function putData(data: unknown, batch: Batch, index: number): void {
  const size = batch.size[index];
  if (size > MAX_DATA_BYTES)
    throw new BadRecord(`a reference with data has at most ${MAX_DATA_BYTES} bytes, but this has ${size}.`);
  const value = Number.isSafeInteger(data) ? BigInt(data as number) : data;
  if (value instanceof Uint8Array && value.length === size) batch.setData(index, value);
  else if (typeof value === "bigint" && BigInt.asUintN(8 * size, value) === value)
    batch.setValue(index, value);
  else refuse("data", `an unsigned number or a Uint8Array that fits the size, ${8 * size} bits`, data);
}

function putHint(hint: unknown, batch: Batch, index: number): void {
  const names = [hint].flat();
  if (names.length === 0) return;
  const parsed = names.every((name) => typeof name === "string") && parseHints(names.join(","));
  const right = `a name or a list of names, in at most ${MAX_HINT_CHARACTERS} characters`;
  batch.setHints(index, parsed || refuse("hint", right, hint));
}

/** The fields of one kind of record, and what adds it to a batch. */
interface Kind {
  fields: readonly string[];
  add(record: Fields, batch: Batch): void;
}

function addressed(op: Op, leastSize: number, { address, size = 1 }: Fields, batch: Batch): number {
  const index = batch.add(op, 0, 0, whole("size", size, leastSize, MAX_REFERENCE_BYTES));
  putAddress("address", address, batch.addressLow, batch.addressHigh, index);
  return index;
}

const reference = (op: Op): Kind => ({
  fields: ["address", "size", "pc", "way", "data", "disp", "hint"],
  add(record, batch) {
    const index = addressed(op, 1, record, batch);
    const { pc, way, data, disp, hint } = record;
    if (pc !== undefined) putAddress("pc", pc, batch.pcLow, batch.pcHigh, index);
    if (way !== undefined) batch.way[index] = whole("way", way, 0, MAX_WAY) + 1;
    if (data !== undefined) putData(data, batch, index);
    if (disp !== undefined)
      batch.setDisplacement(index, whole("disp", disp, -MAX_DISPLACEMENT, MAX_DISPLACEMENT));
    if (hint !== undefined) putHint(hint, batch, index);
  },
});

const lineCommand = (op: Op): Kind => ({
  fields: ["address", "size"],
  add: (record, batch) => addressed(op, 0, record, batch),
});

function addBranch({ pc, taken, target, hint }: Fields, batch: Batch): void {
  if (typeof taken !== "boolean") refuse("taken", "true or false", taken);
  const index = batch.addBranch(0, 0, taken, 0, 0);
  putAddress("pc", pc, batch.pcLow, batch.pcHigh, index);
  putAddress("target", target, batch.addressLow, batch.addressHigh, index);
  if (hint !== undefined) putHint(hint, batch, index);
}

function addMemory({ address, data }: Fields, batch: Batch): void {
  if (!(data instanceof Uint8Array) || data.length === 0 || data.length > MAX_DATA_BYTES)
    refuse("data", `a Uint8Array of 1 to ${MAX_DATA_BYTES} bytes`, data);
  const index = addressed(Op.Memory, 1, { address, size: data.length }, batch);
  if (BigInt(address as Address) + BigInt(data.length) > 1n << 64n)
    refuse("data", "short enough to end at a 64-bit address", data);
  batch.setData(index, data);
}

function addPush({ mode }: Fields, batch: Batch): void {
  const number = LOOKUP_MODES.get(mode as string);
  batch.add(Op.Push, 0, 0, number ?? refuse("mode", listOf([...LOOKUP_MODES.keys()], "or"), mode));
}

const kindByOp: Record<TraceRecord["op"], Kind> = {
  read: reference(Op.Read),
  write: reference(Op.Write),
  fetch: reference(Op.Fetch),
  branch: { fields: ["pc", "taken", "target", "hint"], add: addBranch },
  "copy-back": lineCommand(Op.CopyBack),
  invalidate: lineCommand(Op.Invalidate),
  memory: { fields: ["address", "data"], add: addMemory },
  mode: {
    fields: ["mode"],
    add: ({ mode }, batch) => batch.add(Op.Mode, 0, 0, whole("mode", mode, 0, MAX_MODE)),
  },
  push: { fields: ["mode"], add: addPush },
  pop: { fields: [], add: (_, batch) => batch.add(Op.Pop, 0, 0, 0) },
  flush: { fields: [], add: (_, batch) => batch.add(Op.Flush, 0, 0, 0) },
};
const kinds = new Map<unknown, Kind>(
  Object.entries(kindByOp).map(([op, { fields, add }]) => [
    op,
    { fields: ["op", ...fields, "gap", "core"], add },
  ]),
);

function addRecord(given: unknown, batch: Batch): void {
  if (typeof given !== "object" || given === null || Array.isArray(given))
    refuse("a record", 'an object such as { op: "read", address: 0x1f40, size: 8 }', given);
  const record = given as Fields;
  const { fields, add } =
    kinds.get(record.op) ?? refuse("op", listOf(Object.keys(kindByOp), "or"), record.op);
  for (const field in record) {
    if (fields.includes(field) || record[field] === undefined) continue;
    const meant = nearest(field, fields);
    const advice = meant ? `Did you mean ${meant}?` : `Its fields are ${listOf(fields, "and")}.`;
    throw new BadRecord(`${record.op} has no field ${quoteValue(field)}. ${advice}`);
  }
  const index = batch.count;
  add(record, batch);
  if (record.gap !== undefined) batch.gap[index] = whole("gap", record.gap, 0, MAX_GAP);
  if (record.core !== undefined) batch.setCore(index, whole("core", record.core, 0, MAX_CORE));
}

/** Each record is copied as it comes, so the program may use one object again and again. */
export async function* batchRecords(records: TraceRecords): AsyncIterable<Batch> {
  const batch = new Batch(BATCH_RECORDS);
  let taken = 0;
  const fills = (record: unknown): boolean => {
    addRecord(record, batch);
    batch.line[batch.count - 1] = ++taken;
    return batch.count === BATCH_RECORDS;
  };
  try {
    // Awaiting each record would cost more than simulating it.
    if (Symbol.iterator in records) {
      for (const record of records) {
        if (!fills(record)) continue;
        yield batch;
        batch.count = 0;
      }
    } else {
      for await (const record of records) {
        if (!fills(record)) continue;
        yield batch;
        batch.count = 0;
      }
    }
  } catch (error) {
    if (!(error instanceof BadRecord)) throw error;
    // A run with a limit may end before it comes to the bad record.
    batch.count = taken % BATCH_RECORDS;
    if (batch.count > 0) yield batch;
    throw new InputError(`${RECORDS_NAME}, record ${taken + 1} (index ${taken}): ${error.message}`);
  }
  if (batch.count > 0) yield batch;
}
