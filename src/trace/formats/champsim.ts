/** ChampSim's instruction records. Each is a fetch, then its loads, then its stores, all of one byte, and then its branch. */
import { Batch, Op } from "../batch.js";
import { ByteQueue, type Bytes } from "../input/bytes.js";
import { errorAt, type Reading } from "../reading.js";
import { BATCH_RECORDS } from "../trace.js";
import type { BinaryFormat } from "./format.js";

/** Offsets of the 64-bit addresses, of which 0 is unused. */
interface Layout {
  recordBytes: number;
  /** How many registers can be written. The four that can be read follow them. */
  destinations: number;
  stores: number[];
  loads: number[];
}

const IS_BRANCH = 8;
const BRANCH_TAKEN = 9;
const REGISTERS = 10;
const [STACK_POINTER, FLAGS, INSTRUCTION_POINTER] = [6, 25, 26];
const LONGEST_INSTRUCTION = 15n;
/** More records than this in a row with no address of their own are a file of zeros. */
const MAX_UNPLACED = 1000;

export const champsim = formatOf("champsim", {
  recordBytes: 64,
  destinations: 2,
  stores: [16, 24],
  loads: [32, 40, 48, 56],
});

export const cloudsuite = formatOf("champsim-cloudsuite", {
  recordBytes: 96,
  destinations: 4,
  stores: [24, 32, 40, 48],
  loads: [56, 64, 72, 80],
});

function formatOf(name: string, layout: Layout): BinaryFormat {
  const { recordBytes } = layout;
  const startsIn = (head: Buffer): number[] =>
    Array.from({ length: head.length / recordBytes }, (_, index) => index * recordBytes);
  return {
    name,
    recordBytes,
    fits(head) {
      const starts = startsIn(head);
      // A tracer may leave the odd instruction without an address, but a wrong stride finds few with one.
      const placed = starts.filter((at) => head.readBigUInt64LE(at) !== 0n);
      return placed.length > 0.9 * starts.length && starts.every((at) => hasFlags(head, at));
    },
    oddness(head) {
      const starts = startsIn(head);
      if (starts.length < 2) return Number.POSITIVE_INFINITY;
      const odd = starts.filter(
        (at) => hasHole(head, at, layout) || (at > 0 && leaps(head, at - recordBytes, at)),
      );
      return odd.length / starts.length;
    },
    read: (bytes, reading) => read(bytes, reading, layout),
  };
}

function hasFlags(bytes: Buffer, at: number): boolean {
  return (bytes[at + IS_BRANCH] | bytes[at + BRANCH_TAKEN]) <= 1;
}

/** Tracers fill the slots for addresses from the front. */
function hasHole(bytes: Buffer, at: number, { loads, stores }: Layout): boolean {
  const isUsed = (offset: number): boolean => bytes.readBigUInt64LE(at + offset) !== 0n;
  return [loads, stores].some((slots) =>
    slots.some((slot, place) => place > 0 && isUsed(slot) && !isUsed(slots[place - 1])),
  );
}

/** Whether the second instruction is far from the first, which is no branch. */
function leaps(bytes: Buffer, first: number, second: number): boolean {
  const step = bytes.readBigUInt64LE(second) - bytes.readBigUInt64LE(first);
  return bytes[first + IS_BRANCH] === 0 && (step < 0n || step > LONGEST_INSTRUCTION);
}

async function* read(bytes: Bytes, reading: Reading, layout: Layout): AsyncIterable<Batch> {
  const { recordBytes, loads, stores } = layout;
  const blockBytes = recordBytes * Math.floor(BATCH_RECORDS / (2 + loads.length + stores.length));
  const batch = new Batch(BATCH_RECORDS);
  const queue = new ByteQueue(bytes);
  let number = 1;
  let unplaced = 0;
  let branch: Branch | undefined;
  try {
    for (let block = await queue.take(blockBytes); block.length > 0; block = await queue.take(blockBytes)) {
      const view = new DataView(block.buffer, block.byteOffset, block.length);
      let at = 0;
      batch.count = 0;
      for (; at + recordBytes <= block.length && hasFlags(block, at); at += recordBytes) {
        unplaced = (view.getInt32(at) | view.getInt32(at + 4)) === 0 ? unplaced + 1 : 0;
        if (unplaced > MAX_UNPLACED) {
          throw errorAt(
            reading,
            number - MAX_UNPLACED,
            "from here on, no instruction has an address. The trace is damaged.",
          );
        }
        if (branch) addBranch(batch, branch, view.getInt32(at + 4, true), view.getInt32(at, true));
        addInstruction(batch, view, at, layout, number);
        branch = branchAt(block, at, layout, number++);
      }
      if (batch.count > 0) yield batch;
      if (at === block.length) continue;
      const fault =
        at + recordBytes > block.length
          ? `the record is cut off after ${block.length - at} of its ${recordBytes} bytes. Copy the trace again.`
          : `the branch flags should be 0 or 1. The trace is damaged, or is not in the ${reading.format} format.`;
      throw errorAt(reading, number, fault);
    }
    if (!branch) return;
    batch.count = 0;
    addBranch(batch, branch, 0, 0);
    yield batch;
  } finally {
    await queue.close();
  }
}

/** It waits for the next record, which is its target. */
interface Branch {
  pcHigh: number;
  pcLow: number;
  isTaken: boolean;
  number: number;
}

/** The Pin tracer flags no call or return, so ChampSim knows branches by their registers, and so does this. */
function branchAt(bytes: Buffer, at: number, { destinations }: Layout, number: number): Branch | undefined {
  const first = at + REGISTERS;
  let writesIp = false;
  for (let place = 0; place < destinations; place++)
    writesIp ||= bytes[first + place] === INSTRUCTION_POINTER;
  if (!writesIp && bytes[at + IS_BRANCH] === 0) return undefined;
  const written = bytes.subarray(first, first + destinations);
  const read = bytes.subarray(first + destinations, first + destinations + 4);
  const readsOther = read.some((register) => register !== 0 && register !== INSTRUCTION_POINTER);
  const isAlwaysTaken = read.includes(STACK_POINTER)
    ? written.includes(STACK_POINTER)
    : !read.includes(FLAGS) && !(read.includes(INSTRUCTION_POINTER) && readsOther);
  const isTaken = bytes[at + BRANCH_TAKEN] === 1 || (writesIp && isAlwaysTaken);
  return { pcHigh: bytes.readInt32LE(at + 4), pcLow: bytes.readInt32LE(at), isTaken, number };
}

function addBranch(
  batch: Batch,
  { pcHigh, pcLow, isTaken, number }: Branch,
  high: number,
  low: number,
): void {
  batch.line[batch.addBranch(pcHigh, pcLow, isTaken, isTaken ? high : 0, isTaken ? low : 0)] = number;
}

function addInstruction(batch: Batch, view: DataView, at: number, layout: Layout, number: number): void {
  const pcLow = view.getInt32(at, true);
  const pcHigh = view.getInt32(at + 4, true);
  const addAll = (op: Op, offsets: number[]): void => {
    for (const offset of offsets) {
      const low = view.getInt32(at + offset, true);
      const high = view.getInt32(at + offset + 4, true);
      if ((low | high) === 0) continue;
      const index = batch.add(op, high, low, 1);
      batch.pcLow[index] = pcLow;
      batch.pcHigh[index] = pcHigh;
      batch.line[index] = number;
    }
  };
  batch.line[batch.add(Op.Fetch, pcHigh, pcLow, 1)] = number;
  addAll(Op.Read, layout.loads);
  addAll(Op.Write, layout.stores);
}
