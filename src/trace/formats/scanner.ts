import { listOf } from "../../common/wording.js";
import { CR, LF, MAX_LINE_BYTES } from "../input/lines.js";
import { MAX_REFERENCE_BYTES } from "../trace.js";

const SPACE = 0x20;
const TAB = 0x09;
const HASH = 0x23;
const ZERO = 0x30;
const LOWER_X = 0x78;
/** Set in a letter, this bit makes it lower case. */
const LOWER_CASE = 0x20;
const SHOWN_CHARACTERS = 40;
export const ERROR_CELL = /^#(N\/A|NAME\?|(DIV\/0|VALUE|REF|NUM|NULL)!)/;

/** What each byte is: a digit's value, or one of the kinds below. From BLANK up, a byte ends a field. */
const OTHER = 16;
const BLANK = 17;
const COMMENT = 18;
const LINE_END = 19;
const kinds = new Uint8Array(256).fill(OTHER);
for (const digit of "0123456789abcdefABCDEF") kinds[digit.charCodeAt(0)] = Number.parseInt(digit, 16);
kinds[SPACE] = kinds[TAB] = BLANK;
kinds[HASH] = COMMENT;
kinds[LF] = kinds[CR] = LINE_END;

/** A line that is no record. Whoever catches it knows the file and the line. Recognition throws many, so it has no stack. */
export class BadLine {
  constructor(readonly message = "") {}
}

/**
 * A cursor over a block of whole lines, which reads fields in place.
 * A method that takes a field also takes the blanks after it; one that fails leaves the cursor alone.
 */
export class Scanner {
  at = 0;
  /** The halves of the last address or other wide number, kept signed so that the engine never boxes them. */
  low = 0;
  high = 0;

  /** Whether the last address had no 0x, and was taken for hexadecimal. */
  hasBareAddress = false;

  constructor(
    readonly bytes: Buffer,
    /** Whether `number` takes one without 0x for decimal. */
    readonly isDecimal = false,
    private readonly longestLine = MAX_LINE_BYTES,
  ) {}

  skipBlanks(): void {
    this.moveOver(this.at);
  }

  /** Whether only a comment, if anything, is left on this line. */
  atRecordEnd(): boolean {
    return kinds[this.bytes[this.at]] >= COMMENT;
  }

  /** Whether what looks like a comment is a spreadsheet's error, in place of a field. */
  atErrorCell(): boolean {
    const { bytes, at } = this;
    return (
      bytes[at] === HASH && bytes[at + 1] > SPACE && ERROR_CELL.test(bytes.toString("latin1", at, at + 8))
    );
  }

  atLineEnd(): boolean {
    return kinds[this.bytes[this.at]] === LINE_END;
  }

  /** Whether the next field starts with a hexadecimal digit. */
  atDigit(): boolean {
    return kinds[this.bytes[this.at]] < 16;
  }

  /** Takes a field of one character out of `letters`, in either case, and gives its place there, or -1. */
  letter(letters: string): number {
    const { bytes, at } = this;
    if (bytes[at] < ZERO || kinds[bytes[at + 1]] < BLANK) return -1;
    const code = bytes[at] | LOWER_CASE;
    let place = letters.length - 1;
    while (place >= 0 && letters.charCodeAt(place) !== code) place--;
    if (place >= 0) this.moveOver(at + 1);
    return place;
  }

  /** Takes a field that is `word` in either case. */
  word(word: string): boolean {
    const end = this.at + word.length;
    if (!this.startsWith(word) || kinds[this.bytes[end]] < BLANK) return false;
    this.moveOver(end);
    return true;
  }

  /** Takes the start of a field, such as `gap=`, in either case. */
  prefix(prefix: string): boolean {
    if (!this.startsWith(prefix)) return false;
    this.at += prefix.length;
    return true;
  }

  address(): void {
    this.hasBareAddress = !this.isDecimal && !this.atHexPrefix();
    this.number("the address");
  }

  /** As `hex`, unless the user has said that numbers without 0x are decimal. */
  number(what: string): void {
    if (!this.isDecimal || this.atHexPrefix()) {
      this.hex(what);
      return;
    }
    const text = this.field();
    if (!/^\d+$/.test(text)) throw badField(what, text, "a whole decimal number, as --decimal says");
    const value = BigInt(text);
    if (value >> 64n) throw badField(what, text, "a number of at most 64 bits");
    this.low = Number(BigInt.asIntN(32, value));
    this.high = Number(BigInt.asIntN(32, value >> 32n));
  }

  /**
   * Takes a hexadecimal field of up to 64 bits, with or without 0x, into `low` and `high`.
   * With `stop`, the field ends in that character.
   */
  hex(what: string, stop?: string): void {
    const { bytes } = this;
    let at = this.atHexPrefix() ? this.at + 2 : this.at;
    const first = at;
    let low = 0;
    let high = 0;
    let lost = 0;
    let kind = kinds[bytes[at]];
    for (; kind < 16; kind = kinds[bytes[++at]]) {
      lost |= high >>> 28;
      high = (high << 4) | (low >>> 28);
      low = (low << 4) | kind;
    }
    const isEnded = stop === undefined ? kind >= BLANK : bytes[at++] === stop.charCodeAt(0);
    if (kinds[bytes[first]] >= 16 || !isEnded) {
      this.expected(what, `a hexadecimal number${stop ? ` and then "${stop}"` : ""}`);
    }
    if (lost !== 0) this.expected(what, "a number of at most 64 bits");
    this.low = low;
    this.high = high;
    this.moveOver(at);
  }

  decimal(what: string, largest: number): number {
    const { bytes } = this;
    let at = this.at;
    let value = 0;
    let kind = kinds[bytes[at]];
    for (; kind < 10; kind = kinds[bytes[++at]]) value = value * 10 + kind;
    if (at === this.at || kind < BLANK || value > largest) {
      this.expected(what, `a whole decimal number of at most ${largest}`);
    }
    this.moveOver(at);
    return value;
  }

  /** Takes a decimal size in bytes. */
  decimalSize(): number {
    const start = this.at;
    const size = this.decimal("the size", MAX_REFERENCE_BYTES);
    if (size > 0) return size;
    this.at = start;
    return this.expected("the size", "1 byte or more");
  }

  /** Takes a field of any kind. */
  field(): string {
    const start = this.at;
    let end = start;
    while (kinds[this.bytes[end]] < BLANK) end++;
    this.moveOver(end);
    return this.bytes.toString("utf8", start, end);
  }

  /** Takes a field that is one of the lower-case keys of `choices`, in either case. */
  choice<Value>(what: string, choices: ReadonlyMap<string, Value>): Value {
    for (const [word, value] of choices) if (this.word(word)) return value;
    return this.expected(what, listOf([...choices.keys()], "or"));
  }

  /** Takes all that is left of the line, comment included. */
  rest(): string {
    const start = this.at;
    this.skipToLineEnd();
    if (this.at - start > this.longestLine) throw new BadLine();
    return this.bytes.toString("utf8", start, this.at).trimEnd();
  }

  /** Takes the line from its very start, for a format in which a leading tab counts. */
  wholeLine(): string {
    while (this.at > 0 && kinds[this.bytes[this.at - 1]] !== LINE_END) this.at--;
    return this.rest();
  }

  expectRecordEnd(): void {
    if (!this.atRecordEnd()) this.expected("the next field", "the end of the line, or a comment after #");
  }

  /** Moves to the LF or CR that ends this line. */
  skipToLineEnd(): void {
    const { bytes } = this;
    let at = this.at;
    while (kinds[bytes[at]] !== LINE_END) at++;
    this.at = at;
  }

  /** Moves from the end of a line to the start of the next. */
  nextLine(): void {
    const { bytes, at } = this;
    this.at = bytes[at] === CR && at + 1 < bytes.length && bytes[at + 1] === LF ? at + 2 : at + 1;
  }

  /** Refuses the field under the cursor. */
  expected(what: string, right: string): never {
    throw badField(what, this.field(), right);
  }

  private atHexPrefix(): boolean {
    return this.bytes[this.at] === ZERO && (this.bytes[this.at + 1] | LOWER_CASE) === LOWER_X;
  }

  private moveOver(from: number): void {
    const { bytes } = this;
    let at = from;
    while (kinds[bytes[at]] === BLANK) at++;
    this.at = at;
  }

  private startsWith(lowerCase: string): boolean {
    const { bytes, at } = this;
    for (let index = 0; index < lowerCase.length; index++) {
      const byte = bytes[at + index];
      const isCapital = byte >= 0x41 && byte <= 0x5a;
      if ((isCapital ? byte | LOWER_CASE : byte) !== lowerCase.charCodeAt(index)) return false;
    }
    return true;
  }
}

export function badField(what: string, found: string | undefined, right: string): BadLine {
  return new BadLine(`${what} is ${found ? quote(found) : "missing"}, but should be ${right}.`);
}

/** Text from a trace, made fit for a message: short, and with invisible characters spelt out. */
export function quote(text: string): string {
  const shown = text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}...` : text;
  return `"${shown.replace(/(?! )[\p{C}\p{Z}]/gu, (odd) => `\\u{${odd.codePointAt(0)?.toString(16)}}`)}"`;
}
