import { type Batch, Op } from "../batch.js";
import type { TextFormat } from "./format.js";
import type { Scanner } from "./scanner.js";

const OPS = [Op.Read, Op.Write] as const;

/** `l|s ADDRESS [NUMBER]`, from university assignments. The number is no size, and courses differ on what it is. */
export const course: TextFormat = { name: "course", start: () => parse };

function parse(scanner: Scanner, batch: Batch): void {
  const letter = scanner.letter("ls");
  if (letter < 0) scanner.expected("the operation", 'l or s, as in "s 0x1f40 3"');
  scanner.hex("the address");
  batch.add(OPS[letter], scanner.high, scanner.low, 1);
  if (!scanner.atRecordEnd()) scanner.decimal("the third field", Number.MAX_SAFE_INTEGER);
  scanner.expectRecordEnd();
}
