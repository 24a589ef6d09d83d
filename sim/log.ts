import { blankPieces, type Pieces } from "../golden/pieces.js";

const newline = 10;
const space = 32;

/** By character. All but the hexadecimal digits have -1. */
const digitValues = Int8Array.from({ length: 256 }, (_, code) =>
  "0123456789abcdef".indexOf(String.fromCharCode(code)),
);

/** A simulator's output, a line at a time. Fields are taken in turn from its bytes, with no string made. */
export class Log {
  private bytes: Buffer = Buffer.alloc(0);
  /** Where the whole lines end. What follows waits for the next chunk. */
  private end = 0;
  private lineStart = 0;
  /** The last byte that was passed over: a space, or the end of a line. */
  private at = -1;
  private begun = false;

  /** Takes the next chunk, once `nextLine` has run out. */
  add(chunk: Buffer): void {
    const rest = this.bytes.subarray(this.end);
    this.bytes = rest.length === 0 ? chunk : Buffer.concat([rest, chunk]);
    this.end = this.bytes.lastIndexOf(newline) + 1;
    this.at = -1;
    this.begun = false;
  }

  /** Moves to the next whole line, and says whether there is one. */
  nextLine(): boolean {
    if (this.begun && this.hasField) this.at = this.bytes.indexOf(newline, this.at + 1);
    this.begun = true;
    this.lineStart = this.at + 1;
    return this.lineStart < this.end;
  }

  get hasField(): boolean {
    return this.at < this.lineStart || this.bytes[this.at] !== newline;
  }

  /** The whole line. */
  text(): string {
    return this.bytes.toString("utf8", this.lineStart, this.bytes.indexOf(newline, this.lineStart));
  }

  /** Passes over these bytes if they come next, and says whether they did. */
  skip(expected: Uint8Array): boolean {
    const { bytes } = this;
    const first = this.at + 1;
    for (let index = 0; index < expected.length; index++) {
      if (bytes[first + index] !== expected[index]) return false;
    }
    this.at += expected.length;
    return true;
  }

  /** The next field, or NaN if any of it is X. */
  number(radix: number): number {
    if (!this.hasField) return Number.NaN;
    const { bytes } = this;
    let value = 0;
    let at = this.at + 1;
    let digits = 0;
    for (let code = bytes[at]; code > space; code = bytes[++at]) {
      const digit = digitValues[code];
      digits |= digit;
      value = value * radix + digit;
    }
    this.at = at;
    return digits < 0 ? Number.NaN : value;
  }

  /** The next field, which is hexadecimal and of any width. If any of it is X, its digits. */
  pieces(): Pieces | string {
    if (!this.hasField) return "";
    const { bytes } = this;
    const first = this.at + 1;
    let after = first;
    while (bytes[after] > space) after++;
    this.at = after;
    const pieces = blankPieces((after - first + 1) >> 1);
    let digits = 0;
    for (let index = 0, end = after; end > first; index++, end -= 8) {
      let piece = 0;
      for (let at = Math.max(first, end - 8); at < end; at++) {
        const digit = digitValues[bytes[at]];
        digits |= digit;
        piece = (piece << 4) | digit;
      }
      pieces[index] = piece;
    }
    return digits < 0 ? bytes.toString("utf8", first, after) : pieces;
  }
}
