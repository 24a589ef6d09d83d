/** A table whose header names its columns. A number without 0x can be in either base, so each reading is a format. */
import { listOf } from "../../common/wording.js";
import { type Batch, Op } from "../batch.js";
import { MAX_GAP, MAX_REFERENCE_BYTES } from "../trace.js";
import { addReference, boundedNumber, EARLIER_CYCLE, Timeline, wideNumber } from "./fields.js";
import type { LineContext, ParseLine, TextFormat } from "./format.js";
import {
  type Base,
  type Column,
  cellsOf,
  type Header,
  isSpaced,
  parseHeader,
  separatorOf,
} from "./header.js";
import { BadLine, badField, ERROR_CELL, quote, type Scanner } from "./scanner.js";

const OP_NAMES: [Op, string[]][] = [
  [Op.Read, ["r", "read", "rd", "l", "ld", "load", "0"]],
  [Op.Write, ["w", "write", "wr", "s", "st", "store", "1"]],
  [Op.Fetch, ["i", "fetch", "ifetch", "instr", "instruction", "2"]],
];
const OPS = new Map(OP_NAMES.flatMap(([op, names]) => names.map((name) => [name, op] as const)));
const IS_WRITE = new Map<string, Op>([...OPS, ["false", Op.Read], ["true", Op.Write]]);

const SUBJECTS: Record<Column, string> = {
  op: "the operation",
  address: "the address",
  size: "the size",
  pc: "the PC",
  gap: "the gap",
  cycle: "the cycle",
};

/** An empty row of a spreadsheet, or a rule under a header. */
const NO_CELLS = /^[\s,;"|:=+-]*$/;
const NEEDS_HEADER =
  'a table needs a header above its first row that names the operation and the address. Add one, such as "op,address,size".';

interface Bases {
  address: Base;
  size: Base;
}

function tableFormat(name: string, hint: string, bases: Bases): TextFormat {
  return {
    name,
    hint,
    start: (context) => start(context, bases),
    readsComments: true,
    resembles:
      /^"?(\w|ld|st|(0x)?[a-f]*\d[\da-f]*)"?\s*[,;|]\s*"?\w|^"?(read|write|load|store|i?fetch)"?[\s,;|]+"?\d/i,
    whyEmpty: "the table has this header, but no rows. A trace needs an access.",
  };
}

export const csv = tableFormat("csv", "addresses are hexadecimal, sizes decimal", { address: 16, size: 10 });
export const decimalCsv = tableFormat("csv-decimal", "addresses and sizes are decimal", {
  address: 10,
  size: 10,
});
export const hexCsv = tableFormat("csv-hex", "addresses and sizes are hexadecimal", {
  address: 16,
  size: 16,
});

function start(context: LineContext, bases: Bases): ParseLine {
  let commented: Header | undefined;
  let rows: Rows | undefined;
  return (scanner, batch) => {
    const line = scanner.wholeLine();
    if (NO_CELLS.test(line)) return;
    if (/^\s*#/.test(line) && !ERROR_CELL.test(line.trim())) {
      if (!rows) commented = tableHeader(line) ?? commented;
      return;
    }
    if (!context.header) {
      const header = tableHeader(line);
      context.header = header ?? commented;
      if (!context.header) throw new BadLine(NEEDS_HEADER);
      if (header) return;
    }
    rows ??= new Rows(context, context.header, bases, line);
    rows.add(line, scanner, batch);
  };
}

function tableHeader(line: string): Header | undefined {
  const header = parseHeader(line);
  return header?.places.has("op") && header.places.has("address") ? header : undefined;
}

class Rows {
  private readonly separator: Header["separator"];
  private readonly places: Map<Column, number>;
  private readonly ops: ReadonlyMap<string, Op>;
  private readonly timeline: Timeline;
  private cells: string[] = [];

  constructor(
    private readonly context: LineContext,
    private readonly header: Header,
    private readonly bases: Bases,
    firstRow: string,
  ) {
    this.separator = separatorOf(firstRow, header);
    this.timeline = new Timeline(() => context.passOver(EARLIER_CYCLE));
    this.places = new Map(header.places);
    if (this.places.has("gap")) this.places.delete("cycle");
    this.ops = /^is/i.test(header.titles[this.places.get("op") ?? 0]) ? IS_WRITE : OPS;
    const used = new Set(this.places.values());
    const unused = header.titles.filter((title, place) => title && !used.has(place)).map(quote);
    if (unused.length > 0)
      context.passOver(`the column${unused.length > 1 ? "s" : ""} ${listOf(unused, "and")}`);
  }

  add(line: string, scanner: Scanner, batch: Batch): void {
    const { titles, bases } = this.header;
    this.cells = cellsOf(isSpaced(this.separator) ? line.replace(/#.*/, "") : line, this.separator);
    const op = this.ops.get(this.cell("op")?.toLowerCase() ?? "");
    if (op === undefined) {
      // Files that were joined have their header again.
      if (titles.every((title, place) => title === this.cells[place])) return;
      throw badField(
        SUBJECTS.op,
        this.cells[this.places.get("op") ?? 0],
        "read, write or fetch, or r, w or i",
      );
    }
    this.checkWidth();
    const addressBase = bases.get("address") ?? (scanner.isDecimal ? 10 : this.bases.address);
    const sizeBase = bases.get("size") ?? (scanner.isDecimal ? 10 : this.bases.size);
    const written = this.cell("address");
    const address = wideNumber(SUBJECTS.address, written, addressBase);
    scanner.hasBareAddress = addressBase === 16 && !bases.has("address") && !/^0x/i.test(written ?? "");
    const pc = op === Op.Fetch ? (this.cell("pc") ?? "0") : this.optional("pc", "0");
    const size = boundedNumber(SUBJECTS.size, this.optional("size", "1"), 1, MAX_REFERENCE_BYTES, sizeBase);
    const index = addReference(
      batch,
      op,
      address,
      size,
      wideNumber(SUBJECTS.pc, pc, bases.get("pc") ?? addressBase),
    );
    batch.gap[index] = this.places.has("cycle")
      ? this.timeline.gapTo(wideNumber(SUBJECTS.cycle, this.cell("cycle"), bases.get("cycle") ?? 10))
      : boundedNumber(SUBJECTS.gap, this.optional("gap", "0"), 0, MAX_GAP, bases.get("gap") ?? 10);
  }

  private checkWidth(): void {
    const { cells } = this;
    const width = this.header.titles.length;
    const stray = cells.findIndex((cell, place) => cell && place >= width);
    if (stray >= 0) throw badField(`cell ${stray + 1}`, cells[stray], "empty, as it has no header");
    if (isSpaced(this.separator) && cells.length <= Math.max(...this.places.values())) {
      throw new BadLine(
        `the row has ${cells.length} of the header's ${width} cells, and spaces do not show which is empty. Fill it in.`,
      );
    }
  }

  private cell(column: Column): string | undefined {
    const text = this.cells[this.places.get(column) ?? -1];
    if (!text) return undefined;
    if (/^[1-9]\d{0,2}([.,]\d{3})+$/.test(text)) {
      throw badField(SUBJECTS[column], text, "plain digits: this could be a fraction, or thousands");
    }
    if (/^\d([.,]\d+)?e\+\d+$/i.test(text)) {
      throw badField(SUBJECTS[column], text, "all of its digits. In a spreadsheet, keep the column as text");
    }
    // Data frames write 8 as 8.0.
    return text.replace(/^(\d+)[.,]0+$/, "$1");
  }

  private optional(column: Column, fallback: string): string {
    const text = this.cell(column);
    if (text === undefined && this.places.has(column)) {
      this.context.passOver(`an empty cell, for which ${SUBJECTS[column]} is ${fallback}`);
    }
    return text ?? fallback;
  }
}
