/** The log of `spike --log-commits`. Each instruction is a fetch, and then its loads and stores. */
import { Op } from "../batch.js";
import { MAX_CORE, MAX_DATA_BYTES } from "../extras.js";
import { addReference, boundedNumber, wideNumber } from "./fields.js";
import type { LineContext, ParseLine, TextFormat } from "./format.js";
import { ReadValues } from "./read-values.js";
import { alwaysTouchesMemory, instructionBytes, loadBytes } from "./riscv.js";
import { BadLine, badField } from "./scanner.js";

const COMMIT = /^(?:core\s*(\d+):\s+)?\d\s+(0x[\da-f]+)\s+\(0x([\da-f]{1,16})\)(?=\s|$)/i;
/** What `-l` adds: an instruction's disassembly, a trap and its value, a symbol, a count of repeats, a trigger. */
const OTHER_LOG =
  /^core\s*\d+:\s+(0x[\da-f]+\s+\(0x[\da-f]+\)\s|(exception|tval|badaddr|executed|trigger)\s|>>>>)/i;
const MEMORY = /\smem(?:\s+(\S+)|$)(?:\s+(0x\S*))?/gi;
const REGISTER = /\s([xf]) ?\d+\s+(0x[\da-f]{1,32})\b/gi;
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
  const values = new ReadValues(passOver);
  return (scanner, batch) => {
    const line = scanner.rest();
    const [, coreText = "0", pcText, bitsText] = COMMIT.exec(line) ?? [];
    if (pcText === undefined) {
      if (OTHER_LOG.test(line)) return passOver("a line of the log that is no commit");
      throw badField(
        "the line",
        line,
        'a commit, as in "core 0: 3 0x80000004 (0x0002a303) x6 0x1 mem 0x1000"',
      );
    }
    const core = boundedNumber("the core", coreText, 0, MAX_CORE);
    const pc = wideNumber("the PC", pcText, 16);
    const bits = Number.parseInt(bitsText.slice(-8), 16);
    const entries = [...line.matchAll(MEMORY)];
    if (entries.length > MAX_REFERENCES)
      throw new BadLine(`the instruction has ${entries.length} references, but can have ${MAX_REFERENCES}.`);
    if (entries.length === 0 && alwaysTouchesMemory(bits)) passOver(NO_ADDRESS);
    batch.setCore(addReference(batch, Op.Fetch, pc, instructionBytes(bits)), core);

    const loads = entries.filter(([, , stored]) => stored === undefined).length;
    const load = loads > 0 ? describeLoad(line, bits, bytesOf(pcText), loads) : undefined;
    for (const [, where, stored] of entries) {
      const address = wideNumber("the address", where, 16);
      const { op, size, value } = stored === undefined && load ? load : describeStore(stored);
      const index = addReference(batch, op, address, size, pc);
      batch.setCore(index, core);
      if (value !== undefined) batch.setValue(index, BigInt(value));
      values.check(batch, index);
    }
  };
}

interface Reference {
  op: Op;
  size: number;
  value?: string;
}

/** A load's value shows only where it is the one load, and fills the one register that is written. */
function describeLoad(line: string, bits: number, pcBytes: number, loads: number): Reference {
  const registers = [...line.matchAll(REGISTER)];
  const size = loadBytes(bits, {
    registerBytes: pcBytes > 4 ? 8 : 4,
    writesFloat: registers.some(([, file]) => file.toLowerCase() === "f"),
    elementBytes: Number(ELEMENT_BITS.exec(line)?.[1]) / 8,
  });
  return { op: Op.Read, size, value: loads === 1 && registers.length === 1 ? registers[0][2] : undefined };
}

function describeStore(value: string): Reference {
  if (!/^0x(([\da-f]{2})+|[\da-f])$/i.test(value) || bytesOf(value) > MAX_DATA_BYTES)
    throw badField("the value", value, `from 1 to ${MAX_DATA_BYTES} whole bytes in hexadecimal`);
  return { op: Op.Write, size: bytesOf(value), value };
}

/** Spike pads a number to its full width, except that release 1.1 may give a byte one digit. */
function bytesOf(number: string): number {
  return Math.ceil((number.length - "0x".length) / 2);
}
