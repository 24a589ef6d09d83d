/** Dinero IV's two text formats. In both, whatever follows the last field is a comment. */
import { type Batch, Op } from "../batch.js";
import { MAX_REFERENCE_BYTES } from "../trace.js";
import type { TextFormat } from "./format.js";
import type { Scanner } from "./scanner.js";

/** The operations by their label in `din`, and by their place in `DINERO_LETTERS`. */
export const DINERO_OPS = [Op.Read, Op.Write, Op.Fetch, Op.Read, Op.CopyBack, Op.Invalidate] as const;
export const DINERO_LETTERS = "rwimcv";
const DIN_BYTES = 4;

/** `LABEL ADDRESS` */
export const din: TextFormat = {
  name: "din",
  start: () => parseDin,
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
      scanner.hex("the address");
      const { high, low } = scanner;
      batch.add(op, high, low, parseHexSize(scanner, op));
      if (!scanner.atRecordEnd()) passOver("text after the size");
    },
  // The native format reads plain xdin alike, and its extras are not to be taken for comments.
  admits: (sample) =>
    /^[ \t]*([mcv][ \t]|[rwi]([ \t]+\w+){2}[ \t]+[^\s#])/im.test(sample) &&
    !/\b(gap|pc|way|data|disp|core|hint)=/i.test(sample),
};

function parseDin(scanner: Scanner, batch: Batch): void {
  const label = scanner.letter("012345");
  if (label < 0) scanner.expected("the label", 'from 0 to 5, as in "0 1f40"');
  scanner.hex("the address");
  batch.add(DINERO_OPS[label], scanner.high, scanner.low & -DIN_BYTES, DIN_BYTES);
}

/** Only a copy-back or an invalidation can have the size 0, which means every line. */
export function parseHexSize(scanner: Scanner, op: Op): number {
  const start = scanner.at;
  const least = op <= Op.Fetch ? 1 : 0;
  scanner.hex("the size");
  const size = scanner.low;
  if (scanner.high === 0 && size >= least && size <= MAX_REFERENCE_BYTES) return size;
  scanner.at = start;
  return scanner.expected(
    "the size",
    `from ${least} to ${MAX_REFERENCE_BYTES.toString(16)} bytes, in hexadecimal`,
  );
}
