import { Op } from "../batch.js";
import { addReference, wideNumber } from "./fields.js";
import type { LineContext, ParseLine, TextFormat } from "./format.js";
import { badField } from "./scanner.js";

const COMMIT = /^(?:core\s*\d+:\s+)?\d\s+(0x[\da-f]+)\s+\(0x([\da-f]{1,8})\)(?=\s|$)/i;
/** What `-l` adds: an instruction's disassembly, a trap and its value, a symbol, or a count of repeats. */
const OTHER_LOG = /^core\s*\d+:\s+(0x[\da-f]+\s+\(0x[\da-f]+\)\s|exception\s|tval\s|>>>>|executed\s)/i;
const MEMORY = /\smem(?:\s+(\S+)|$)(?:\s+(0x\S*))?/gi;

/** The log of `spike --log-commits`. Each instruction is a fetch, and then its loads and stores. */
export const spike: TextFormat = { name: "spike", start };

function start({ passOver }: LineContext): ParseLine {
  return (scanner, batch) => {
    const line = scanner.rest();
    const [, pcText, bits] = COMMIT.exec(line) ?? [];
    if (pcText === undefined) {
      if (OTHER_LOG.test(line)) return passOver("a line of the log that is no commit");
      throw badField(
        "the line",
        line,
        'a commit, as in "core 0: 3 0x80000004 (0x0002a303) x6 0x1 mem 0x1000"',
      );
    }
    const pc = wideNumber("the PC", pcText, 16);
    const instruction = Number.parseInt(bits, 16);
    addReference(batch, Op.Fetch, pc, isCompressed(instruction) ? 2 : 4);
    for (const [, where, value] of line.matchAll(MEMORY)) {
      const address = wideNumber("the address", where, 16);
      if (value === undefined) {
        addReference(batch, Op.Read, address, loadBytes(instruction, bytesOf(pcText) > 4 ? 8 : 4), pc);
      } else {
        if (!/^0x([\da-f]{2})+$/i.test(value))
          throw badField("the value", value, "whole bytes in hexadecimal");
        addReference(batch, Op.Write, address, bytesOf(value), pc);
      }
    }
  };
}

/** Spike pads a number to its full width. */
function bytesOf(number: string): number {
  return (number.length - "0x".length) / 2;
}

function isCompressed(instruction: number): boolean {
  return (instruction & 3) !== 3;
}

/** The log has no width for a load, so it comes from the RISC-V encoding. */
function loadBytes(instruction: number, registerBytes: number): number {
  if (isCompressed(instruction)) {
    const kind = (instruction >>> 13) & 7;
    if (kind === 1) return 8; // c.fld
    if (kind === 2) return 4; // c.lw
    if (kind === 4) return instruction & 0x400 ? 2 : 1; // c.lh, c.lbu
    return registerBytes; // c.ld, c.flw, cm.pop
  }
  const width = (instruction >>> 12) & 7;
  const opcode = instruction & 0x7f;
  if (opcode === 0x07) return [1, 2, 4, 8, 16, 2, 4, 8][width]; // floating point and vector elements
  if (opcode === 0x2f) return 1 << width; // atomics
  if (opcode === 0x73) return 1 << ((instruction >>> 26) & 3); // hypervisor loads
  return 1 << (width & 3);
}
