/**
 * The fast path of the native format: references in lower case, with single spaces, and `gap` before `pc`.
 * It refuses nothing: native.ts defines the format, and gets every line that is not taken here.
 */
import { type Batch, Op } from "../batch.js";
import { MAX_REFERENCE_BYTES } from "../trace.js";
import type { ParseRun } from "./format.js";

const NONE = 0xff;
const WINDOW_BYTES = 1 << 16;
/** How far the loop reads past a line that is cut off. */
const OVERRUN_BYTES = 32;

function digitTable(): Uint8Array {
  const digits = new Uint8Array(256).fill(NONE);
  for (let digit = 0; digit < 16; digit++) digits[digit.toString(16).charCodeAt(0)] = digit;
  return digits;
}

/** By two characters: their value as digits, and 16 bits higher a nibble of ones for each that is none. */
function pairTable(): Int32Array {
  const pairs = new Int32Array(1 << 16).fill(0xff_0000);
  const codes = [...Buffer.from("0123456789abcdef")];
  for (const [first, firstCode] of codes.entries()) {
    pairs.fill(0x0f_0000 | (first << 4), firstCode << 8, (firstCode + 1) << 8);
    for (const [second, code] of codes.entries()) pairs[(firstCode << 8) | code] = (first << 4) | second;
  }
  return pairs;
}

function opTable(): Uint8Array {
  const ops = new Uint8Array(256).fill(NONE);
  ops["r".charCodeAt(0)] = Op.Read;
  ops["w".charCodeAt(0)] = Op.Write;
  ops["i".charCodeAt(0)] = Op.Fetch;
  return ops;
}

/**
 * The loop calls nothing and reads only this closure's constants, a window of the text included, so that
 * V8 compiles the arrays' addresses into the code.
 */
export function startRun(batch: Batch): ParseRun {
  const { capacity, op: toOp, addressLow, addressHigh, size: toSize, gap: toGap, line } = batch;
  const { pcLow: toPcLow, pcHigh: toPcHigh } = batch;
  const [digits, pairs, ops] = [digitTable(), pairTable(), opTable()];
  const [SPACE, LF, CR] = Buffer.from(" \n\r");
  const [HEX, GAP, PC] = ["0x..", " gap", " pc="].map((text) => Buffer.from(text).readInt32BE());
  const EQUALS = "=".charCodeAt(0);
  const { Fetch } = Op;
  const largestSize = MAX_REFERENCE_BYTES;
  const bytes = new Uint8Array(WINDOW_BYTES + OVERRUN_BYTES);
  const view = new DataView(bytes.buffer);

  /** Returns where the first line that it leaves starts. A zero follows the text, and so stops it. */
  function parseWindow(start: number, lineOfIndex0: number): number {
    let lineStart = start | 0;
    let index = batch.count | 0;
    for (; index < capacity; index = (index + 1) | 0) {
      const head = view.getInt32(lineStart);
      const op = ops[head >>> 24];
      if (op > Fetch || ((head >>> 16) & 0xff) !== SPACE) break;
      let at = (lineStart + (((head << 16) ^ HEX) >>> 16 === 0 ? 4 : 2)) | 0;
      let first = at;
      let digit = 0;

      // Twelve digits at once: a loop over them would end where the host cannot guess.
      const front = view.getInt32(at);
      const middle = view.getInt32((at + 4) | 0);
      const back = view.getInt32((at + 8) | 0);
      const one = (pairs[front >>> 16] << 8) | pairs[front & 0xffff];
      const two = (pairs[middle >>> 16] << 8) | pairs[middle & 0xffff];
      const three = (pairs[back >>> 16] << 8) | pairs[back & 0xffff];
      const bits = Math.clz32((one & ~0xffff) | (two >>> 16));
      if (bits === 0) break;
      const moreBits = Math.clz32(three | 0x8000) & (0 - (bits >> 5));
      const eight = ((one << 16) | (two & 0xffff)) >>> (32 - bits);
      let low = (eight << moreBits) | ((three & 0xffff) >>> (16 - moreBits));
      let high = (eight >>> 1) >>> (31 - moreBits);
      at = (at + ((bits + moreBits) >> 2)) | 0;
      if (moreBits === 16) {
        for (digit = digits[bytes[at]]; digit < 16; digit = digits[bytes[++at]]) {
          high = (high << 4) | (low >>> 28);
          low = (low << 4) | digit;
        }
        if (at - first > 16) break;
      }

      const tail = view.getInt32(at);
      let size = digits[(tail >>> 16) & 0xff];
      if (tail >>> 24 === SPACE && ((tail >>> 8) & 0xff) === LF && (size - 1) >>> 0 < 15) {
        at = (at + 2) | 0;
      } else {
        let gap = 0;
        let pcLow = 0;
        let pcHigh = 0;
        if (bytes[at] === SPACE && size < 16) {
          first = ++at;
          size = 0;
          for (digit = digits[bytes[at]]; digit < 16; digit = digits[bytes[++at]]) size = (size << 4) | digit;
          if (at - first > 7 || size === 0 || size > largestSize) break;
        } else {
          size = 1;
        }
        if (view.getInt32(at) === GAP && bytes[at + 4] === EQUALS) {
          first = at += 5;
          for (digit = digits[bytes[at]]; digit < 10; digit = digits[bytes[++at]])
            gap = (gap * 10 + digit) | 0;
          if (at === first || at - first > 9) break;
        }
        if (view.getInt32(at) === PC) {
          first = at += 4;
          for (digit = digits[bytes[at]]; digit < 16; digit = digits[bytes[++at]]) {
            pcHigh = (pcHigh << 4) | (pcLow >>> 28);
            pcLow = (pcLow << 4) | digit;
          }
          if (at === first || at - first > 16) break;
        }
        if (bytes[at] === CR) at++;
        if (bytes[at] !== LF) break;
        toGap[index] = gap;
        toPcLow[index] = pcLow;
        toPcHigh[index] = pcHigh;
      }

      toOp[index] = op;
      addressLow[index] = low;
      addressHigh[index] = high;
      toSize[index] = size;
      line[index] = lineOfIndex0 + index;
      lineStart = (at + 1) | 0;
    }
    batch.count = index;
    return lineStart;
  }

  let block: Buffer | undefined;
  let windowStart = 0;
  let windowEnd = 0;
  return (scanner, firstLine) => {
    if (scanner.bytes !== block || scanner.at >= windowEnd) {
      block = scanner.bytes;
      windowStart = scanner.at;
      windowEnd = Math.min(block.length, windowStart + WINDOW_BYTES);
      bytes.set(block.subarray(windowStart, windowEnd));
      bytes[windowEnd - windowStart] = 0;
    }
    // Most lines leave these out. The parser, too, writes nothing past the last record that it adds.
    if (batch.count === 0) {
      for (const column of [toGap, toPcLow, toPcHigh, batch.way]) column.fill(0);
      batch.extras = undefined;
    }
    scanner.at = windowStart + parseWindow(scanner.at - windowStart, firstLine - batch.count);
  };
}
