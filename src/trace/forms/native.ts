import { type Batch, Op } from "../batch.js";
import { MAX_GAP, MAX_REFERENCE_BYTES } from "../trace.js";
import { parseRun } from "./native-run.js";
import type { Scanner } from "./scanner.js";
import type { TextForm } from "./text.js";

const R = "r".charCodeAt(0);
const W = "w".charCodeAt(0);
const I = "i".charCodeAt(0);
const MAX_MODE = 0xffff_ffff;

/** One of our operations; something like an operation and then a number; or a number alone or first. */
const RECORD_LIKE =
  /^([rwi]|mode|flush)(\s|$)|^(\S\S?|read|write|fetch|load|store)[\s,;:]+(0x)?[\da-f]+\b|^[rwi]?(0x)?[a-f]*\d[\da-f]*([\s,;:]|$)/i;

/** `r|w|i ADDRESS [SIZE] [gap=N] [pc=PC]`, `mode N [gap=N]` or `flush [gap=N]`. */
export const native: TextForm = {
  name: "native",
  parse,
  parseRun,
  resemblesRecord: (line) => RECORD_LIKE.test(line),
};

function parse(scanner: Scanner, batch: Batch, index: number): void {
  const op = parseOp(scanner);
  batch.op[index] = op;
  if (op <= Op.Fetch) {
    scanner.hex("the address");
    batch.addressLow[index] = scanner.low;
    batch.addressHigh[index] = scanner.high;
    batch.size[index] = scanner.atDigit() ? parseSize(scanner) : 1;
  } else {
    batch.addressLow[index] = 0;
    batch.addressHigh[index] = 0;
    batch.size[index] = op === Op.Mode ? scanner.decimal("the mode", MAX_MODE) : 0;
  }
  batch.gap[index] = 0;
  batch.pcLow[index] = 0;
  batch.pcHigh[index] = 0;
  if (!scanner.atRecordEnd()) parseExtras(scanner, batch, index);
}

function parseOp(scanner: Scanner): Op {
  const start = scanner.at;
  const letter = scanner.letter();
  if (letter === R) return Op.Read;
  if (letter === W) return Op.Write;
  if (letter === I) return Op.Fetch;
  scanner.at = start;
  if (scanner.word("mode")) return Op.Mode;
  if (scanner.word("flush")) return Op.Flush;
  return scanner.expected("the operation", 'r, w, i, mode or flush, as in "r 1f40 8"');
}

function parseSize(scanner: Scanner): number {
  const start = scanner.at;
  scanner.hex("the size");
  const size = scanner.low;
  if (scanner.high === 0 && size >= 1 && size <= MAX_REFERENCE_BYTES) return size;
  scanner.at = start;
  return scanner.expected("the size", `from 1 to ${MAX_REFERENCE_BYTES.toString(16)} bytes, in hexadecimal`);
}

function parseExtras(scanner: Scanner, batch: Batch, index: number): void {
  const isReference = batch.op[index] <= Op.Fetch;
  let mayHaveGap = true;
  let mayHavePc = isReference;
  do {
    if (mayHaveGap && scanner.prefix("gap=")) {
      batch.gap[index] = scanner.decimal("the gap", MAX_GAP);
      mayHaveGap = false;
    } else if (mayHavePc && scanner.prefix("pc=")) {
      scanner.hex("the PC");
      batch.pcLow[index] = scanner.low;
      batch.pcHigh[index] = scanner.high;
      mayHavePc = false;
    } else {
      const extras = isReference ? "gap=CYCLES or pc=ADDRESS, each at most once" : "gap=CYCLES, at most once";
      scanner.expected("the next field", `${extras}, or a comment after #`);
    }
  } while (!scanner.atRecordEnd());
}
