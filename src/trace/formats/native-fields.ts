/** The named fields of the native format, which follow a record in any order. */
import { listOf } from "../../common/wording.js";
import type { Batch } from "../batch.js";
import { MAX_CORE, MAX_DATA_BYTES, MAX_DISPLACEMENT, MAX_HINT_CHARACTERS, parseHints } from "../extras.js";
import { MAX_GAP, MAX_WAY } from "../trace.js";
import { BadLine, badField, type Scanner } from "./scanner.js";

interface Field {
  readonly prefix: string;
  /** What messages put after the prefix. */
  readonly value: string;
  readonly isRequired?: boolean;
  parse(scanner: Scanner, batch: Batch, index: number): void;
}

const gap: Field = {
  prefix: "gap=",
  value: "CYCLES",
  parse(scanner, batch, index) {
    batch.gap[index] = scanner.decimal("the gap", MAX_GAP);
  },
};

const pc: Field = {
  prefix: "pc=",
  value: "ADDRESS",
  parse(scanner, batch, index) {
    scanner.number("the PC");
    batch.pcLow[index] = scanner.low;
    batch.pcHigh[index] = scanner.high;
  },
};

const way: Field = {
  prefix: "way=",
  value: "N",
  parse(scanner, batch, index) {
    batch.way[index] = scanner.decimal("the way", MAX_WAY) + 1;
  },
};

const core: Field = {
  prefix: "core=",
  value: "N",
  parse: (scanner, batch, index) => batch.setCore(index, scanner.decimal("the core", MAX_CORE)),
};

const data: Field = {
  prefix: "data=",
  value: "VALUE",
  parse(scanner, batch, index) {
    const size = batch.size[index];
    if (size > MAX_DATA_BYTES)
      throw new BadLine(`a reference with data has at most ${MAX_DATA_BYTES} bytes, but this has ${size}.`);
    const text = scanner.field();
    const digits = /^(?:0x)?0*([\da-f]+)$/i.exec(text)?.[1];
    if (digits === undefined || digits.length > 2 * size)
      throw badField("the data", text, `a hexadecimal number that fits the size, ${8 * size} bits`);
    batch.setData(index, Buffer.from(digits.padStart(2 * size, "0"), "hex").reverse());
  },
};

const displacement: Field = {
  prefix: "disp=",
  value: "OFFSET",
  parse(scanner, batch, index) {
    const text = scanner.field();
    const value = /^[+-]?(0x)?[\da-f]+$/i.test(text) ? Number.parseInt(text, 16) : Number.NaN;
    const largest = MAX_DISPLACEMENT.toString(16);
    if (!(Math.abs(value) <= MAX_DISPLACEMENT))
      throw badField("the displacement", text, `a hexadecimal number from -${largest} to ${largest}`);
    batch.setDisplacement(index, value);
  },
};

const hint: Field = {
  prefix: "hint=",
  value: "NAMES",
  parse(scanner, batch, index) {
    const text = scanner.field();
    const names = parseHints(text);
    const right = `names with commas between them, as in hint=last,critical, in at most ${MAX_HINT_CHARACTERS} characters`;
    if (!names) throw badField("the hint", text, right);
    batch.setHints(index, names);
  },
};

const taken: Field = {
  prefix: "taken=",
  value: "0|1",
  isRequired: true,
  parse(scanner, batch, index) {
    const text = scanner.field();
    if (text !== "0" && text !== "1") throw badField("taken", text, "0 or 1");
    batch.size[index] = Number(text);
  },
};

const target: Field = {
  prefix: "target=",
  value: "ADDRESS",
  isRequired: true,
  parse(scanner, batch, index) {
    scanner.number("the target");
    batch.addressLow[index] = scanner.low;
    batch.addressHigh[index] = scanner.high;
  },
};

export const REFERENCE_FIELDS: readonly Field[] = [gap, pc, way, data, displacement, core, hint];
export const BRANCH_FIELDS: readonly Field[] = [taken, target, gap, core, hint];
export const COMMAND_FIELDS: readonly Field[] = [gap, core];

/** Reads the rest of the line into the record at `index`. */
export function parseFields(scanner: Scanner, batch: Batch, index: number, fields: readonly Field[]): void {
  let seen = 0;
  while (!scanner.atRecordEnd()) {
    let place = 0;
    while (place < fields.length && (seen & (1 << place) || !scanner.prefix(fields[place].prefix))) place++;
    if (place === fields.length) {
      const choices = listOf(
        fields.map(({ prefix, value }) => prefix + value),
        "or",
      );
      scanner.expected("the next field", `${choices}, each at most once, or a comment after #`);
    }
    seen |= 1 << place;
    fields[place].parse(scanner, batch, index);
  }
  // The required ones come first.
  for (let place = 0; fields[place].isRequired; place++) {
    if (!(seen & (1 << place)))
      throw new BadLine(`this record needs ${fields[place].prefix}${fields[place].value}.`);
  }
}
