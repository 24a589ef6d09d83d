/** The log of `spike --log-commits`. Each instruction is a fetch, and then its loads and stores. */
import { Op } from "../batch.js";
import { addReference, sizeField, wideNumber } from "./fields.js";
import type { LineContext, ParseLine, TextFormat } from "./format.js";
import { alwaysTouchesMemory, instructionBytes, loadBytes } from "./riscv.js";
import { BadLine, badField } from "./scanner.js";

const COMMIT = /^(?:core\s*(\d+):\s+)?\d\s+(0x[\da-f]+)\s+\(0x([\da-f]{1,16})\)(?=\s|$)/i;
/** What `-l` adds: an instruction's disassembly, a trap and its value, a symbol, a count of repeats, a trigger. */
const OTHER_LOG =
  /^core\s*\d+:\s+(0x[\da-f]+\s+\(0x[\da-f]+\)\s|(exception|tval|badaddr|executed|trigger)\s|>>>>)/i;
const MEMORY = /\smem(?:\s+(\S+)|$)(?:\s+(0x\S*))?/gi;
const ELEMENT_BITS = /\se(8|16|32|64)\s+mf?\d/i;
/** A line has an entry for each element of a vector: this is eight registers of 2,048 bits, in bytes. */
const MAX_REFERENCES = 2048;
const NO_ADDRESS =
  "a load or store that has no mem field, so the figures lack it (Spike logs the addresses of both from 2020 on)";

export const spike: TextFormat = {
  name: "spike",
  start,
  resembles: /^core\s*\d+:|^\d\s+0x[\da-f]+\s+\(0x/i,
  longestLine: { bytes: 1 << 17, records: MAX_REFERENCES + 1 },
  whyEmpty: "this log of Spike's has no commits, and so no addresses. Run spike with --log-commits.",
};

function start({ passOver }: LineContext): ParseLine {
  return (scanner, batch) => {
    const line = scanner.rest();
    const [, , pcText, bitsText] = COMMIT.exec(line) ?? [];
    if (pcText === undefined) {
      if (OTHER_LOG.test(line)) return passOver("a line of the log that is no commit");
      throw badField(
        "the line",
        line,
        'a commit, as in "core 0: 3 0x80000004 (0x0002a303) x6 0x1 mem 0x1000"',
      );
    }
    const pc = wideNumber("the PC", pcText, 16);
    const bits = Number.parseInt(bitsText.slice(-8), 16);
    const entries = [...line.matchAll(MEMORY)];
    if (entries.length > MAX_REFERENCES)
      throw new BadLine(`the instruction has ${entries.length} references, but can have ${MAX_REFERENCES}.`);
    if (entries.length === 0 && alwaysTouchesMemory(bits)) passOver(NO_ADDRESS);
    addReference(batch, Op.Fetch, pc, instructionBytes(bits));
    let loaded: number | undefined;
    for (const [, where, value] of entries) {
      const address = wideNumber("the address", where, 16);
      if (value === undefined) {
        loaded ??= loadBytes(bits, {
          registerBytes: bytesOf(pcText) > 4 ? 8 : 4,
          writesFloat: /\sf\s?\d/i.test(line),
          elementBytes: Number(ELEMENT_BITS.exec(line)?.[1]) / 8,
        });
        addReference(batch, Op.Read, address, loaded, pc);
      } else {
        if (!/^0x(([\da-f]{2})+|[\da-f])$/i.test(value))
          throw badField("the value", value, "whole bytes in hexadecimal");
        addReference(batch, Op.Write, address, sizeField(String(bytesOf(value))), pc);
      }
    }
  };
}

/** Spike pads a number to its full width, except that release 1.1 may give a byte one digit. */
function bytesOf(number: string): number {
  return Math.ceil((number.length - "0x".length) / 2);
}
