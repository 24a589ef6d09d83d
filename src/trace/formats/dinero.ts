/** Dinero IV's two text formats. In both, whatever follows the last field is a comment. */
import { Op } from "../batch.js";
import { MAX_REFERENCE_BYTES } from "../trace.js";
import type { LineContext, ParseLine, TextFormat } from "./format.js";
import type { Scanner } from "./scanner.js";

/** The operations by their label in `din`, and by their place in `DINERO_LETTERS`. */
export const DINERO_OPS = [Op.Read, Op.Write, Op.Fetch, Op.Read, Op.CopyBack, Op.Invalidate] as const;
export const DINERO_LETTERS = "rwimcv";
const DIN_BYTES = 4;
/** Few programs have code this low, and few stretches of work are longer. */
const LOWEST_CODE = 0x1000;
const LONGEST_INSTRUCTION = 15;

/** `LABEL ADDRESS` */
export const din: TextFormat = {
  name: "din",
  start: startDin,
  // A commit in Spike's log of before 2021 also starts with a digit and an address.
  admits: (sample) => !/^\d 0x\w+ \(0x\w+\)/im.test(sample),
  resembles: /^\d\s+(0x)?[\da-f]/i,
  layouts: ["op address"],
  hint: "a label, and a hexadecimal address",
};

/** `LETTER ADDRESS SIZE` */
export const xdin: TextFormat = {
  name: "xdin",
  start:
    ({ passOver }) =>
    (scanner, batch) => {
      const letter = scanner.letter(DINERO_LETTERS);
      if (letter < 0) scanner.expected("the operation", 'r, w, i, m, c or v, as in "r 1f40 8"');
      const op = DINERO_OPS[letter];
      scanner.address();
      const { high, low } = scanner;
      batch.add(op, high, low, parseHexSize(scanner, op));
      if (scanner.atRecordEnd()) return;
      const isNumber = /^\d+$/.test(scanner.field());
      passOver(
        isNumber
          ? 'a number after the size (a header such as "op address size gap" would say what it is)'
          : "text after the size",
      );
    },
  // The native format reads plain xdin alike, and its extras are not to be taken for comments.
  admits: (sample) =>
    /^[ \t]*([mcv][ \t]|[rwi]([ \t]+\w+){2}[ \t]+[^\s#])/im.test(sample) &&
    !/\b(gap|pc|way|data|disp|core|hint)=/i.test(sample),
  layouts: ["op address size"],
};

function startDin(context: LineContext): ParseLine {
  const fetches = new Fetches();
  context.doubt(() => {
    if (!fetches.lookLikeCycles) return undefined;
    const message =
      "the fetches (label 2) are from small, scattered addresses. If the label means cycles of work, give --format coherence.";
    return { line: fetches.firstLine, message };
  });
  return (scanner, batch) => {
    const op = DINERO_OPS[parseLabel(scanner)];
    scanner.address();
    fetches.see(op, scanner, context.line);
    batch.add(op, scanner.high, scanner.low & -DIN_BYTES, DIN_BYTES);
  };
}

/** Dinero reads the label as a hexadecimal number, so it may be 02 or 0x2. */
function parseLabel(scanner: Scanner): number {
  const label = scanner.letter("012345");
  if (label >= 0) return label;
  const start = scanner.at;
  const text = scanner.field();
  if (/^(0x)?0*[0-5]$/i.test(text) && text.length <= 4) return Number(text.at(-1));
  scanner.at = start;
  const other = /^\d+$/.test(text) ? ". If it counts instructions, give --format ramulator-cpu" : "";
  return scanner.expected("the label", `from 0 to 5, as in "0 1f40"${other}`);
}

/** Tells a program's fetches, which mostly follow on from one another, from counts of cycles. */
class Fetches {
  firstLine = 0;
  private count = 0;
  private small = 0;
  private inSequence = 0;
  private last = Number.NaN;
  private lastOp: Op = Op.Read;
  private hasData = false;

  see(op: Op, { high, low }: Scanner, line: number): void {
    if (op === Op.Fetch) {
      const step = low - this.last;
      const isNext = this.lastOp === Op.Fetch ? step > 0 && step <= LONGEST_INSTRUCTION : step === DIN_BYTES;
      if (this.count++ === 0) this.firstLine = line;
      if (high === 0 && low >>> 0 < LOWEST_CODE) this.small++;
      if (isNext) this.inSequence++;
      this.last = low;
    }
    this.hasData ||= op < Op.Fetch;
    this.lastOp = op;
  }

  get lookLikeCycles(): boolean {
    return this.hasData && 2 * this.small > this.count && 2 * this.inSequence < this.count;
  }
}

/** Only a copy-back or an invalidation can have the size 0, which means every line. */
export function parseHexSize(scanner: Scanner, op: Op): number {
  const start = scanner.at;
  const least = op <= Op.Fetch ? 1 : 0;
  scanner.number("the size");
  const size = scanner.low;
  if (scanner.high === 0 && size >= least && size <= MAX_REFERENCE_BYTES) return size;
  scanner.at = start;
  const most = scanner.isDecimal
    ? `${MAX_REFERENCE_BYTES} bytes`
    : `${MAX_REFERENCE_BYTES.toString(16)} bytes, in hexadecimal`;
  return scanner.expected("the size", `from ${least} to ${most}`);
}
