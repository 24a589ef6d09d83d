/** The traces of university assignments. None has sizes. */
import { type Batch, Op } from "../batch.js";
import { MAX_GAP } from "../trace.js";
import type { LineContext, ParseLine, TextFormat } from "./format.js";
import { BadLine, type Scanner } from "./scanner.js";

const OPS = [Op.Read, Op.Write] as const;
const WORK = 2;
const HASH_RECORD = /^[ \t]*#[ \t]*[01][ \t]+(0x)?[\da-f]+[ \t]+\d+[ \t]*$/gim;

/** `l|s ADDRESS [NUMBER]`. The number is no size, and courses differ on what it is. */
export const course: TextFormat = {
  name: "course",
  start: () => parseCourse,
  resembles: /^[ls]\s/i,
  layouts: ["op address"],
};

/** `# 0|1 ADDRESS INSTRUCTIONS`, which counts the instructions since the reference before. */
export const courseWithGaps: TextFormat = {
  name: "course-gaps",
  start: () => parseWithGap,
  readsComments: true,
  // In every other format these lines are comments.
  admits: (sample) =>
    2 * (sample.match(HASH_RECORD)?.length ?? 0) >= (sample.match(/\S.*/g)?.length ?? 0) - 2,
  resembles: /^#\s*\d+\s+(0x)?[\da-f]+\s+\d+$/i,
};

/** `0|1 ADDRESS`, or `2 CYCLES` of other work. It is din to the eye, so it has to be asked for. */
export const coherence: TextFormat = {
  name: "coherence",
  start: startCoherence,
  admits: () => false,
  layouts: ["op address"],
};

function parseCourse(scanner: Scanner, batch: Batch): void {
  const letter = scanner.letter("ls");
  if (letter < 0) scanner.expected("the operation", 'l or s, as in "s 0x1f40 3"');
  scanner.address();
  batch.add(OPS[letter], scanner.high, scanner.low, 1);
  if (!scanner.atRecordEnd()) scanner.decimal("the third field", Number.MAX_SAFE_INTEGER);
  scanner.expectRecordEnd();
}

function parseWithGap(scanner: Scanner, batch: Batch): void {
  if (!scanner.prefix("#")) scanner.expected("the first field", '#, as in "# 0 7fffed80 1"');
  scanner.skipBlanks();
  const label = scanner.letter("01");
  if (label < 0) scanner.expected("the label", '0 or 1, as in "# 0 7fffed80 1"');
  scanner.address();
  const index = batch.add(OPS[label], scanner.high, scanner.low, 1);
  batch.gap[index] = scanner.decimal("the count of instructions", MAX_GAP);
  scanner.expectRecordEnd();
}

function startCoherence(context: LineContext): ParseLine {
  let gap = 0;
  let gapLine = 0;
  context.atEnd(() => {
    const message = `passed over ${gap} cycles of work, which no reference follows.`;
    if (gap > 0) context.doubt(() => ({ line: gapLine, message }));
  });
  return (scanner, batch) => {
    const label = scanner.letter("012");
    if (label < 0) scanner.expected("the label", '0, 1 or 2, as in "0 0x1f40"');
    if (label === WORK) scanner.number("the count of cycles");
    else scanner.address();
    const { high, low } = scanner;
    scanner.expectRecordEnd();
    if (label !== WORK) {
      batch.gap[batch.add(OPS[label], high, low, 1)] = gap;
      gap = 0;
      return;
    }
    if (gap === 0) gapLine = context.line;
    gap += low >>> 0;
    if (high !== 0 || gap > MAX_GAP)
      throw new BadLine(`the work between two references can take at most ${MAX_GAP} cycles.`);
  };
}
