import { Op } from "../batch.js";
import { MAX_REFERENCE_BYTES } from "../trace.js";
import type { LineContext, ParseLine, TextFormat } from "./format.js";

const OPS = [Op.Read, Op.Write] as const;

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
    // The value.
    scanner.field();
    scanner.expectRecordEnd();
    if (size === 0) return passOver("a reference of no bytes");
    const index = batch.add(OPS[letter], high, low, size);
    batch.pcHigh[index] = pcHigh;
    batch.pcLow[index] = pcLow;
  };
}
