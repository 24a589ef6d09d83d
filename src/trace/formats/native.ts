import { type Batch, Op } from "../batch.js";
import { LOOKUP_MODES } from "../lookup-modes.js";
import { MAX_GAP } from "../trace.js";
import { DINERO_LETTERS, DINERO_OPS, parseHexSize } from "./dinero.js";
import type { TextFormat } from "./format.js";
import { startRun } from "./native-run.js";
import type { Scanner } from "./scanner.js";

const MAX_MODE = 0xffff_ffff;
/** A batch holds the way plus 1 in a byte. */
const MAX_WAY = 254;

/**
 * `r|w|i|m ADDRESS [SIZE] [gap=N] [pc=PC] [way=N]`,
 * or `c|v ADDRESS [SIZE]`, `mode N`, `push MODE`, `pop` or `flush` and then `[gap=N]`.
 */
export const native: TextFormat = {
  name: "native",
  start: () => parse,
  startRun,
  hint: "sizes are hexadecimal",
};

function parse(scanner: Scanner, batch: Batch): void {
  const index = parseRecord(scanner, batch);
  if (!scanner.atRecordEnd()) parseExtras(scanner, batch, index);
}

function parseRecord(scanner: Scanner, batch: Batch): number {
  const letter = scanner.letter(DINERO_LETTERS);
  if (letter >= 0) {
    const op = DINERO_OPS[letter];
    scanner.hex("the address");
    const { high, low } = scanner;
    return batch.add(op, high, low, scanner.atDigit() ? parseHexSize(scanner, op) : 1);
  }
  if (scanner.word("mode")) return batch.add(Op.Mode, 0, 0, scanner.decimal("the mode", MAX_MODE));
  if (scanner.word("flush")) return batch.add(Op.Flush, 0, 0, 0);
  if (scanner.word("push")) return batch.add(Op.Push, 0, 0, scanner.choice("the mode", LOOKUP_MODES));
  if (scanner.word("pop")) return batch.add(Op.Pop, 0, 0, 0);
  return scanner.expected("the operation", 'r, w, i, m, c, v, mode, push, pop or flush, as in "r 1f40 8"');
}

function parseExtras(scanner: Scanner, batch: Batch, index: number): void {
  const isReference = batch.op[index] <= Op.Fetch;
  let mayHaveGap = true;
  let mayHavePc = isReference;
  let mayHaveWay = isReference;
  do {
    if (mayHaveGap && scanner.prefix("gap=")) {
      batch.gap[index] = scanner.decimal("the gap", MAX_GAP);
      mayHaveGap = false;
    } else if (mayHavePc && scanner.prefix("pc=")) {
      scanner.hex("the PC");
      batch.pcLow[index] = scanner.low;
      batch.pcHigh[index] = scanner.high;
      mayHavePc = false;
    } else if (mayHaveWay && scanner.prefix("way=")) {
      batch.way[index] = scanner.decimal("the way", MAX_WAY) + 1;
      mayHaveWay = false;
    } else {
      const extras = isReference
        ? "gap=CYCLES, pc=ADDRESS or way=N, each at most once"
        : "gap=CYCLES, at most once";
      scanner.expected("the next field", `${extras}, or a comment after #`);
    }
  } while (!scanner.atRecordEnd());
}
