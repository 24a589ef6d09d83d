/** A table whose header names its columns. An address without 0x can be in either base, so each is a format. */
import { listOf } from "../../config/wording.js";
import { Op } from "../batch.js";
import { MAX_GAP } from "../trace.js";
import {
  addReference,
  type Base,
  boundedNumber,
  EARLIER_CYCLE,
  sizeField,
  Timeline,
  wideNumber,
} from "./fields.js";
import type { LineContext, ParseLine, TextFormat } from "./format.js";
import { BadLine, badField, quote } from "./scanner.js";

/** The names that each column goes by, in lower case and with only their letters. */
const COLUMNS = {
  op: /^(op|operation|(access|op|req|request)?type|access|kind|cmd|command|rw|readwrite|iswrite)$/,
  address: /^(mem|memory|virtual|physical|v|p)?addr(ess)?(hex|dec|decimal)?$/,
  size: /^(size|sizebytes|bytes|len|length)$/,
  pc: /^(pc|ip)$/,
  gap: /^gap(cycles)?$/,
  cycle: /^cycle$/,
};
type Column = keyof typeof COLUMNS;

const OP_NAMES: [Op, string[]][] = [
  [Op.Read, ["r", "read", "rd", "l", "ld", "load", "0"]],
  [Op.Write, ["w", "write", "wr", "s", "st", "store", "1"]],
  [Op.Fetch, ["i", "fetch", "ifetch", "instr", "instruction", "2"]],
];
const OPS = new Map(OP_NAMES.flatMap(([op, names]) => names.map((name) => [name, op] as const)));

export const csv: TextFormat = {
  name: "csv",
  hint: "addresses are hexadecimal, sizes decimal",
  start: (context) => start(context, 16),
};

export const decimalCsv: TextFormat = {
  name: "csv-decimal",
  hint: "addresses and sizes are decimal",
  start: (context) => start(context, 10),
};

interface Header {
  separator: string;
  width: number;
  places: Map<Column, number>;
}

function start({ passOver }: LineContext, base: Base): ParseLine {
  const timeline = new Timeline(() => passOver(EARLIER_CYCLE));
  let header: Header | undefined;
  return (scanner, batch) => {
    const line = scanner.wholeLine();
    if (/^[\s,;"]*$/.test(line)) return;
    if (!header) {
      header = parseHeader(line, passOver);
      return;
    }
    const { separator, width, places } = header;
    const cells = split(line, separator);
    const stray = cells.slice(width).find(Boolean);
    if (stray) throw badField(`cell ${cells.indexOf(stray, width) + 1}`, stray, "empty, as it has no header");
    const cell = (column: Column): string | undefined => cells[places.get(column) ?? -1] || undefined;
    const op = OPS.get(cell("op")?.toLowerCase() ?? "");
    if (op === undefined) throw badField("the operation", cell("op"), "read, write or fetch, or r, w or i");
    const address = wideNumber("the address", cell("address"), base);
    const pc = wideNumber("the PC", cell("pc") ?? "0", base);
    const index = addReference(batch, op, address, sizeField(cell("size") ?? "1"), pc);
    batch.gap[index] = places.has("cycle")
      ? timeline.gapTo(wideNumber("the cycle", cell("cycle"), 10))
      : boundedNumber("the gap", cell("gap") ?? "0", 0, MAX_GAP);
  };
}

function parseHeader(line: string, passOver: (what: string) => void): Header {
  for (const separator of ",;\t") {
    const titles = split(line, separator);
    const names = titles.map((title) => title.toLowerCase().replace(/[^a-z]/g, ""));
    const places = new Map<Column, number>();
    for (const column of Object.keys(COLUMNS) as Column[]) {
      const place = names.findIndex((name) => COLUMNS[column].test(name));
      if (place >= 0) places.set(column, place);
    }
    if (!places.has("op") || !places.has("address")) continue;
    if (places.has("gap")) places.delete("cycle");
    const used = new Set(places.values());
    const unused = titles.filter((title, place) => title && !used.has(place)).map(quote);
    if (unused.length > 0) passOver(`the column${unused.length > 1 ? "s" : ""} ${listOf(unused, "and")}`);
    return { separator, width: titles.length, places };
  }
  throw new BadLine('the header should name the operation and the address, as in "op,address,size".');
}

/** A cell in double quotes may hold the separator. Data frames write 8 as 8.0. */
function split(line: string, separator: string): string[] {
  const cells = [""];
  for (const [index, part] of line.split('"').entries()) {
    const [first, ...others] = index % 2 === 1 ? [part] : part.split(separator);
    cells[cells.length - 1] += first;
    cells.push(...others);
  }
  return cells.map((cell) => cell.trim().replace(/^(\d+)\.0+$/, "$1"));
}
