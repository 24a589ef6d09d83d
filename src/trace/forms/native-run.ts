/**
 * The fast path of the native form: references in lower case, with single spaces, and `gap` before `pc`.
 * It is one function over local variables because that runs much faster than calls on a Scanner.
 * It refuses nothing: native.ts defines the form, and gets every line that is not taken here.
 */
import { type Batch, Op } from "../batch.js";
import { MAX_REFERENCE_BYTES } from "../trace.js";
import type { Scanner } from "./scanner.js";

const NONE = 0xff;
const SPACE = 0x20;
const LF = 0x0a;
const CR = 0x0d;
const ZERO = 0x30;
const EQUALS = 0x3d;
const [A, C, G, P, X] = Buffer.from("acgpx");

const DIGITS = new Uint8Array(256).fill(NONE);
for (let digit = 0; digit < 16; digit++) DIGITS[digit.toString(16).charCodeAt(0)] = digit;

const OPS = new Uint8Array(256).fill(NONE);
OPS["r".charCodeAt(0)] = Op.Read;
OPS["w".charCodeAt(0)] = Op.Write;
OPS["i".charCodeAt(0)] = Op.Fetch;

export function parseRun(scanner: Scanner, batch: Batch, firstLine: number): void {
  const { bytes } = scanner;
  const { capacity, op: toOp, addressLow, addressHigh, size: toSize, gap: toGap, line } = batch;
  const { pcLow: toPcLow, pcHigh: toPcHigh } = batch;
  // A bundler makes a module's constants variables, which would be loaded again for each byte.
  const digits = DIGITS;
  const ops = OPS;
  const end = bytes.length;
  const lineOfIndex0 = firstLine - batch.count;
  let lineStart = scanner.at;
  let index = batch.count;

  for (; lineStart < end && index < capacity; index++) {
    const op = ops[bytes[lineStart]];
    if (op === NONE || bytes[lineStart + 1] !== SPACE) break;
    let at = lineStart + 2;
    if (bytes[at] === ZERO && bytes[at + 1] === X) at += 2;
    let first = at;
    let digit = 0;

    let low = 0;
    let high = 0;
    for (digit = digits[bytes[at]]; digit < 16; digit = digits[bytes[++at]]) {
      high = (high << 4) | (low >>> 28);
      low = (low << 4) | digit;
    }
    if (at === first || at - first > 16) break;

    let size = 1;
    if (bytes[at] === SPACE && digits[bytes[at + 1]] < 16) {
      first = ++at;
      size = 0;
      for (digit = digits[bytes[at]]; digit < 16; digit = digits[bytes[++at]]) size = (size << 4) | digit;
      if (at - first > 7 || size === 0 || size > MAX_REFERENCE_BYTES) break;
    }

    let gap = 0;
    if (bytes[at] === SPACE && bytes[at + 1] === G) {
      if (bytes[at + 2] !== A || bytes[at + 3] !== P || bytes[at + 4] !== EQUALS) break;
      first = at += 5;
      for (digit = digits[bytes[at]]; digit < 10; digit = digits[bytes[++at]]) gap = (gap * 10 + digit) | 0;
      if (at === first || at - first > 9) break;
    }

    let pcLow = 0;
    let pcHigh = 0;
    if (bytes[at] === SPACE) {
      if (bytes[at + 1] !== P || bytes[at + 2] !== C || bytes[at + 3] !== EQUALS) break;
      first = at += 4;
      for (digit = digits[bytes[at]]; digit < 16; digit = digits[bytes[++at]]) {
        pcHigh = (pcHigh << 4) | (pcLow >>> 28);
        pcLow = (pcLow << 4) | digit;
      }
      if (at === first || at - first > 16) break;
    }

    if (bytes[at] === CR && at + 1 < end) at++;
    if (bytes[at] !== LF) break;
    toOp[index] = op;
    addressLow[index] = low;
    addressHigh[index] = high;
    toSize[index] = size;
    toGap[index] = gap;
    toPcLow[index] = pcLow;
    toPcHigh[index] = pcHigh;
    line[index] = lineOfIndex0 + index;
    lineStart = at + 1;
  }
  if (index > batch.count) batch.way.fill(0, batch.count, index);
  scanner.at = lineStart;
  batch.count = index;
}
