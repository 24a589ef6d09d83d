/** The traces of two memory simulators. None has sizes. */
import { type Batch, Op } from "../batch.js";
import { MAX_GAP } from "../trace.js";
import { addReference, EARLIER_CYCLE, Timeline, wideNumber } from "./fields.js";
import type { LineContext, ParseLine, TextFormat } from "./format.js";
import type { Scanner } from "./scanner.js";

const RAMULATOR_OPS = new Map<string, Op>([
  ["r", Op.Read],
  ["w", Op.Write],
]);

const DRAMSIM_OPS = new Map<string, Op>([
  ["read", Op.Read],
  ["write", Op.Write],
  ["ifetch", Op.Fetch],
  ["p_mem_rd", Op.Read],
  ["p_mem_wr", Op.Write],
  ["p_fetch", Op.Fetch],
  ["p_lock_rd", Op.Read],
  ["p_lock_wr", Op.Write],
  ["boff", Op.Write],
]);

const CPU_RECORD =
  /^[ \t]*(\d+)[ \t]+(\d+|0x[\da-f]+(?=[ \t]+[rw]))(?:[ \t]+(\d{3,}|[rw]))?[ \t]*(?:#.*)?$/gim;
const LINE_BYTES = 64n;

/** `ADDRESS R|W`, or `LD|ST ADDRESS` with an address that is decimal unless it starts with 0x. */
export const ramulator: TextFormat = {
  name: "ramulator",
  start: () => parseRamulator,
  resembles: /^(ld|st)\s|^(0x)?[a-f]*\d[\da-f]*\s+[rw]\b/i,
  layouts: ["address op", "op address"],
};

/** `INSTRUCTIONS READ [WRITE-BACK]` or `INSTRUCTIONS ADDRESS R|W`, all decimal. */
export const ramulatorCpu: TextFormat = {
  name: "ramulator-cpu",
  start: () => parseRamulatorCpu,
  admits: isUnlikeDin,
  layouts: ["gap address", "gap address op"],
  resembles: /^\d{2,}\s+\d/,
  hint: "a count of instructions, and decimal addresses",
};

/** `ADDRESS COMMAND CYCLE`, or in a trace that has no times, `ADDRESS COMMAND`. */
export const dramsim: TextFormat = {
  name: "dramsim",
  start: startDramsim,
  resembles: /^(0x)?[a-f]*\d[\da-f]*\s+(read|write|ifetch|p_\w+)\b/i,
  layouts: ["address op cycle"],
};

function parseRamulator(scanner: Scanner, batch: Batch): void {
  const isLoad = scanner.word("ld");
  if (isLoad || scanner.word("st")) {
    addReference(batch, isLoad ? Op.Read : Op.Write, wideNumber("the address", scanner.field(), 10), 1);
  } else {
    scanner.address();
    batch.add(scanner.choice("the operation", RAMULATOR_OPS), scanner.high, scanner.low, 1);
  }
  scanner.expectRecordEnd();
}

function parseRamulatorCpu(scanner: Scanner, batch: Batch): void {
  const gap = scanner.decimal("the count of instructions", MAX_GAP);
  const address = wideNumber("the address", scanner.field(), 10);
  const letter = scanner.letter("rw");
  batch.gap[addReference(batch, letter === 1 ? Op.Write : Op.Read, address, 1)] = gap;
  if (letter < 0 && !scanner.atRecordEnd())
    addReference(batch, Op.Write, wideNumber("the address of the write-back", scanner.field(), 10), 1);
  scanner.expectRecordEnd();
}

/** Two small numbers are also din, and one wrong label in a din trace is to be an error there. */
function isUnlikeDin(sample: string): boolean {
  const records = [...sample.matchAll(CPU_RECORD)];
  const isInLines = records.every(([, , address]) => BigInt(address) % LINE_BYTES === 0n);
  const telling = records.filter(
    ([, count, address, third]) =>
      third || (isInLines ? Number(count) > 2 : Number(count) > 5 && address.length > 4),
  );
  return telling.length > records.length / 10;
}

function startDramsim({ passOver }: LineContext): ParseLine {
  const timeline = new Timeline(() => passOver(EARLIER_CYCLE));
  let hasTimes: boolean | undefined;
  return (scanner, batch) => {
    scanner.address();
    const index = batch.add(scanner.choice("the command", DRAMSIM_OPS), scanner.high, scanner.low, 1);
    hasTimes ??= !scanner.atRecordEnd();
    const cycle = hasTimes ? wideNumber("the cycle", scanner.field(), 10) : 0n;
    scanner.expectRecordEnd();
    batch.gap[index] = timeline.gapTo(cycle);
  };
}
