import { Op } from "../batch.js";
import type { ParseLine, TextFormat } from "./format.js";

const LETTERS = "lsmi";
const [LOAD, STORE, , INSTRUCTION] = [0, 1, 2, 3];
/** Valgrind's own messages start with its process id between two such pairs. SB is from --trace-superblocks. */
const MESSAGE = /^(==|--|\*\*)[\d:. ]+\1|^SB [\da-f]+$/i;

/** `I|L|S|M ADDRESS,SIZE`, from `valgrind --tool=lackey --trace-mem=yes`. */
export const lackey: TextFormat = {
  name: "lackey",
  start,
  resembles: /^[ilsm]\s+\w+,|^==\d+==/i,
  layouts: ["op address size"],
  whyEmpty: "this log of valgrind's has no references. Run valgrind --tool=lackey --trace-mem=yes.",
};

function start(): ParseLine {
  let pcHigh = 0;
  let pcLow = 0;
  return (scanner, batch) => {
    const letter = scanner.letter(LETTERS);
    if (letter < 0) {
      const lineStart = scanner.at;
      if (MESSAGE.test(scanner.rest())) return;
      scanner.at = lineStart;
      scanner.expected("the operation", 'I, L, S or M, as in "L 7ff000010,8"');
    }
    scanner.hex("the address", ",");
    const { high, low } = scanner;
    const size = scanner.decimalSize();
    scanner.expectRecordEnd();
    if (letter === INSTRUCTION) {
      batch.add(Op.Fetch, high, low, size);
      pcHigh = high;
      pcLow = low;
      return;
    }
    const first = batch.count;
    if (letter !== STORE) batch.add(Op.Read, high, low, size);
    if (letter !== LOAD) batch.add(Op.Write, high, low, size);
    for (let index = first; index < batch.count; index++) {
      batch.pcHigh[index] = pcHigh;
      batch.pcLow[index] = pcLow;
    }
  };
}
