import { Op } from "../batch.js";
import { addReference, sizeField, wideNumber } from "./fields.js";
import type { LineContext, ParseLine, TextFormat } from "./format.js";
import { badField } from "./scanner.js";

/** The record's number, in later versions the instruction's, and the thread: `77`, `T77` or `W0.T77`. */
const PREFIX = /^\d+(?:\s+\d+)?:\s+(?:w-?\d+\.)?t?-?\d+(?:\s+|$)/i;
const REFERENCE = /^(\S+?)\s*(\d+)\s+byte\(s\)\s+@\s+(\S+)(?:\s+by\s+pc\s+(\S+))?/i;
/** The tool's header, its rules between threads, and its summary. */
const FRAME = /^(output\s+format:|<-*record#.*|-{8,}|view\s+tool\s+results:|\d+\s*:\s+total\s.*)$/i;
/** A marker, or the bytes of a long instruction that spill onto a second line. */
const NO_REFERENCE = /^(<.*|[\da-f]{2,8}(\s+[\da-f]{2,8})*|)$/i;

const OPS = new Map<string, Op>([
  ["read", Op.Read],
  ["write", Op.Write],
  ["ifetch", Op.Fetch],
]);

/** The text of DynamoRIO's view tool. */
export const drmemtrace: TextFormat = { name: "drmemtrace", start };

function start({ passOver }: LineContext): ParseLine {
  return (scanner, batch) => {
    const line = scanner.rest();
    if (FRAME.test(line)) return;
    const prefix = PREFIX.exec(line);
    const details = line.slice(prefix?.[0].length);
    if (prefix && NO_REFERENCE.test(details)) return;
    const [, kind, size, address, pc = "0"] = (prefix && REFERENCE.exec(details)) ?? [];
    if (kind === undefined) {
      throw badField("the record", details, 'as in "10 2: 77 read 8 byte(s) @ 0x7f00 by PC 0x401000"');
    }
    if (/^pref/i.test(kind)) return passOver("a prefetch");
    if (/^[id]flush$/i.test(kind)) return passOver("a flush by the program");
    const op = OPS.get(kind.toLowerCase());
    if (op === undefined) throw badField("the operation", kind, "read, write or ifetch");
    addReference(
      batch,
      op,
      wideNumber("the address", address, 16),
      sizeField(size),
      wideNumber("the PC", pc, 16),
    );
  };
}
