import { type Batch, Op } from "../batch.js";
import { MAX_DATA_BYTES } from "../extras.js";
import { MAX_REFERENCE_BYTES } from "../trace.js";
import type { LineContext, ParseLine, TextFormat } from "./format.js";
import { ReadValues } from "./read-values.js";

const OPS = [Op.Read, Op.Write] as const;
const NUMBER_BYTES = [1, 2, 4, 8];

/** `PC: R|W ADDRESS [SIZE [VALUE]]`, from Pin's pinatrace. */
export const pin: TextFormat = {
  name: "pin",
  start,
  resembles: /^(0x)?[a-f]*\d[\da-f]*:\s+\S\s/i,
  layouts: ["pc op address size"],
  // The value of an xsave is all of the registers.
  longestLine: { bytes: 1 << 15, records: 1 },
};

function start({ passOver }: LineContext): ParseLine {
  const values = new ReadValues(passOver);
  return (scanner, batch) => {
    scanner.hex("the PC", ":");
    const { high: pcHigh, low: pcLow } = scanner;
    const letter = scanner.letter("rw");
    if (letter < 0) scanner.expected("the operation", 'R or W, as in "0x401000: W 0x7ffc10"');
    // C prints a null pointer so, and a prefetch may well have one.
    if (scanner.word("(nil)")) scanner.high = scanner.low = 0;
    else scanner.hex("the address");
    const { high, low } = scanner;
    const size = scanner.atRecordEnd() ? 1 : scanner.decimal("the size", MAX_REFERENCE_BYTES);
    const value = scanner.field();
    scanner.expectRecordEnd();
    if (size === 0) return passOver("a reference of no bytes");
    const index = batch.add(OPS[letter], high, low, size);
    batch.pcHigh[index] = pcHigh;
    batch.pcLow[index] = pcLow;
    if (value && !keepValue(batch, index, value)) passOver("a value that is not spelt out in full");
    values.check(batch, index);
  };
}

/** Up to 8 bytes are one number. More are printed in address order, each without padding, so few can be read. */
function keepValue(batch: Batch, index: number, text: string): boolean {
  const size = batch.size[index];
  const digits = /^(?:0x)?([\da-f]+)$/i.exec(text)?.[1];
  if (digits === undefined) return false;
  if (NUMBER_BYTES.includes(size)) {
    const value = BigInt(`0x${digits}`);
    if (value >> BigInt(8 * size)) return false;
    batch.setValue(index, value);
    return true;
  }
  if (digits.length !== 2 * size || size > MAX_DATA_BYTES) return false;
  batch.setData(index, Buffer.from(digits, "hex"));
  return true;
}
