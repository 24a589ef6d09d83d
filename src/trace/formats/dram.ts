/** The request traces of two memory simulators. Neither has sizes. */
import { type Batch, Op } from "../batch.js";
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

/** `ADDRESS R|W`, or `LD|ST ADDRESS` with an address that is decimal unless it starts with 0x. */
export const ramulator: TextFormat = { name: "ramulator", start: () => parseRamulator };

/** `ADDRESS COMMAND CYCLE` */
export const dramsim: TextFormat = { name: "dramsim", start: startDramsim };

function parseRamulator(scanner: Scanner, batch: Batch): void {
  const isLoad = scanner.word("ld");
  if (isLoad || scanner.word("st")) {
    addReference(batch, isLoad ? Op.Read : Op.Write, wideNumber("the address", scanner.field(), 10), 1);
  } else {
    scanner.hex("the address");
    batch.add(scanner.choice("the operation", RAMULATOR_OPS), scanner.high, scanner.low, 1);
  }
  scanner.expectRecordEnd();
}

function startDramsim({ passOver }: LineContext): ParseLine {
  const timeline = new Timeline(() => passOver(EARLIER_CYCLE));
  return (scanner, batch) => {
    scanner.hex("the address");
    const index = batch.add(scanner.choice("the command", DRAMSIM_OPS), scanner.high, scanner.low, 1);
    const cycle = wideNumber("the cycle", scanner.field(), 10);
    scanner.expectRecordEnd();
    batch.gap[index] = timeline.gapTo(cycle);
  };
}
