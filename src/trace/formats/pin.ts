import { type Batch, Op } from "../batch.js";
import type { TextFormat } from "./format.js";
import type { Scanner } from "./scanner.js";

const OPS = [Op.Read, Op.Write] as const;

/** `PC: R|W ADDRESS [SIZE [VALUE]]`, from Pin's pinatrace. */
export const pin: TextFormat = { name: "pin", start: () => parse };

function parse(scanner: Scanner, batch: Batch): void {
  scanner.hex("the PC", ":");
  const { high: pcHigh, low: pcLow } = scanner;
  const letter = scanner.letter("rw");
  if (letter < 0) scanner.expected("the operation", 'R or W, as in "0x401000: W 0x7ffc10"');
  scanner.hex("the address");
  const index = batch.add(
    OPS[letter],
    scanner.high,
    scanner.low,
    scanner.atRecordEnd() ? 1 : scanner.decimalSize(),
  );
  batch.pcHigh[index] = pcHigh;
  batch.pcLow[index] = pcLow;
  // The value.
  scanner.field();
  scanner.expectRecordEnd();
}
