import { type Batch, Op } from "../batch.js";
import { MAX_DATA_BYTES } from "../extras.js";
import { LOOKUP_MODES } from "../lookup-modes.js";
import { MAX_MODE } from "../trace.js";
import { DINERO_LETTERS, DINERO_OPS, parseHexSize } from "./dinero.js";
import type { TextFormat } from "./format.js";
import { BRANCH_FIELDS, COMMAND_FIELDS, parseFields, REFERENCE_FIELDS } from "./native-fields.js";
import { startRun } from "./native-run.js";
import { badField, type Scanner } from "./scanner.js";

const NINE = "9".charCodeAt(0);

/**
 * `r|w|i|m ADDRESS [SIZE]`, `c|v ADDRESS [SIZE]`, `b PC`, `mode N`, `push MODE`, `pop` or `flush`, and then
 * the named fields of native-fields.ts. Or `mem ADDRESS BYTES`.
 */
export const native: TextFormat = {
  name: "native",
  start: () => parse,
  startRun,
  layouts: ["op address size ..."],
  hint: "sizes are hexadecimal",
};

function parse(scanner: Scanner, batch: Batch): void {
  const letter = scanner.letter(DINERO_LETTERS);
  if (letter >= 0) {
    const op = DINERO_OPS[letter];
    scanner.address();
    const { high, low } = scanner;
    const index = batch.add(op, high, low, atSize(scanner) ? parseHexSize(scanner, op) : 1);
    if (!scanner.atRecordEnd())
      parseFields(scanner, batch, index, op <= Op.Fetch ? REFERENCE_FIELDS : COMMAND_FIELDS);
  } else if (scanner.word("b")) {
    scanner.number("the PC");
    parseFields(scanner, batch, batch.addBranch(scanner.high, scanner.low, false, 0, 0), BRANCH_FIELDS);
  } else if (scanner.word("mem")) {
    parseMemory(scanner, batch);
  } else {
    parseFields(scanner, batch, parseCommand(scanner, batch), COMMAND_FIELDS);
  }
}

/** The size may be left out, and a name such as `data=` starts with a hexadecimal digit too. */
function atSize(scanner: Scanner): boolean {
  const { at, bytes } = scanner;
  if (!scanner.atDigit()) return false;
  const isNamed = bytes[at] > NINE && REFERENCE_FIELDS.some(({ prefix }) => scanner.prefix(prefix));
  scanner.at = at;
  return !isNamed;
}

function parseCommand(scanner: Scanner, batch: Batch): number {
  if (scanner.word("mode")) return batch.add(Op.Mode, 0, 0, scanner.decimal("the mode", MAX_MODE));
  if (scanner.word("flush")) return batch.add(Op.Flush, 0, 0, 0);
  if (scanner.word("push")) return batch.add(Op.Push, 0, 0, scanner.choice("the mode", LOOKUP_MODES));
  if (scanner.word("pop")) return batch.add(Op.Pop, 0, 0, 0);
  const operations = "r, w, i, m, c, v, b, mem, mode, push, pop or flush";
  return scanner.expected("the operation", `${operations}, as in "r 1f40 8"`);
}

/** A line with more bytes than a record carries becomes several. */
function parseMemory(scanner: Scanner, batch: Batch): void {
  scanner.address();
  const address = (BigInt(scanner.high >>> 0) << 32n) | BigInt(scanner.low >>> 0);
  const digits = scanner.field();
  if (!/^([\da-f]{2})+$/i.test(digits))
    throw badField("the content", digits, "two hexadecimal digits for each byte, in address order");
  const bytes = Buffer.from(digits, "hex");
  if (address + BigInt(bytes.length) > 1n << 64n)
    throw badField("the content", digits, "short enough to end at a 64-bit address");
  const first = batch.count;
  for (let start = 0; start < bytes.length; start += MAX_DATA_BYTES) {
    const at = address + BigInt(start);
    const size = Math.min(MAX_DATA_BYTES, bytes.length - start);
    batch.setData(batch.add(Op.Memory, Number(at >> 32n), Number(at & 0xffff_ffffn), size), bytes, start);
  }
  parseFields(scanner, batch, first, COMMAND_FIELDS);
}
