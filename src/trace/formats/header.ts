/** A line that names a trace's columns, and the cells of the rows under it. */
import { stripVTControlCharacters } from "node:util";

/** The names that each column goes by, in lower case and with only their letters. */
const COLUMNS = {
  op: /^(op|operation|opcode|label|(access|op|req|request)?type|access|kind|cmd|command|rw|readwrite|iswrite)$/,
  address: /^(mem|memory|virtual|physical|data|byte|v|p)?addr(ess)?$/,
  size: /^((access|data)?size|bytes|nbytes|len|length)((in)?bytes|b)?$/,
  pc: /^(pc|ip)$/,
  gap: /^gap((in)?cycles)?$/,
  cycle: /^cycles?$/,
};
export type Column = keyof typeof COLUMNS;
export type Base = 10 | 16;

const BASE_IN_NAME = /^(hex(?:adecimal)?|dec(?:imal)?)|(?:in)?(hex(?:adecimal)?|dec(?:imal)?)$/;
/** A sentence may well say "access" and "address". */
const PROSE = /\b(traces?|of|for|the|from|by|with|and)\b/i;

export type Separator = string | RegExp;
const BLANKS = /\s+/;
/** Columns that are lined up with several spaces can have names of several words. */
const SEPARATORS: readonly Separator[] = [",", ";", "\t", "|", ":", /\s{2,}/, BLANKS];

export interface Header {
  titles: string[];
  separator: Separator;
  places: Map<Column, number>;
  /** Of the columns whose names give it, as "address (hex)" does. */
  bases: Map<Column, Base>;
  isComment: boolean;
}

export function isSpaced(separator: Separator): boolean {
  return typeof separator !== "string";
}

/** The columns that this line names, if it is a header and not a title. */
export function parseHeader(line: string): Header | undefined {
  const isComment = /^\s*#/.test(line);
  const text = stripVTControlCharacters(isComment ? line.replace("#", "") : line);
  let best: Header | undefined;
  for (const separator of SEPARATORS) {
    const titles = cellsOf(separator === BLANKS ? text.replace(/ (?=[([])/g, "") : text, separator);
    const header = { titles, separator, isComment, ...columnsOf(titles) };
    const known = header.places.size;
    const named = titles.filter(Boolean).length;
    const mayBeProse = isComment || separator === BLANKS;
    // A remark may follow the names, as in "op size address - of gcc".
    const isLeading = !isComment && Math.max(...header.places.values()) < known;
    if (mayBeProse && !(isLeading && known > 2) && (2 * known < named || PROSE.test(text))) continue;
    if (known > (best?.places.size ?? 1)) best = header;
  }
  return best;
}

function columnsOf(titles: readonly string[]): Pick<Header, "places" | "bases"> {
  const places = new Map<Column, number>();
  const bases = new Map<Column, Base>();
  for (const [place, title] of titles.entries()) {
    const letters = title.toLowerCase().replace(/[^a-z]/g, "");
    const name = letters.replace(BASE_IN_NAME, "");
    const column = (Object.keys(COLUMNS) as Column[]).find((each) => COLUMNS[each].test(name));
    if (!column || places.has(column)) continue;
    places.set(column, place);
    if (name !== letters) bases.set(column, letters.includes("hex") ? 16 : 10);
  }
  return { places, bases };
}

/**
 * Whether a format reads each named column where the header has it, and in its base. A layout ends in "..."
 * where fields follow that carry their own names.
 */
export function follows(layouts: readonly string[], { places, bases }: Header): boolean {
  const fits = (fields: string[]): boolean =>
    [...places].every(([column, place]) =>
      fields.includes(column)
        ? fields[place] === column
        : fields[Math.min(place, fields.length - 1)] === "...",
    );
  return ![...bases.values()].includes(10) && layouts.some((layout) => fits(layout.split(" ")));
}

/** The header's separator, unless the rows were typed with another. */
export function separatorOf(row: string, header: Header): Separator {
  const own = isSpaced(header.separator) ? BLANKS : header.separator;
  const others = SEPARATORS.filter((separator) => !isSpaced(separator));
  const candidates = own === BLANKS ? [...others, BLANKS] : [own, ...others, BLANKS];
  const isAligned = (separator: Separator): boolean => separator === "\t" && own === BLANKS;
  return candidates.find((each) => !isAligned(each) && cellsOf(row, each).length > 1) ?? own;
}

/** A cell in double quotes may hold the separator. */
export function cellsOf(line: string, separator: Separator): string[] {
  const cells = [""];
  for (const [index, part] of (isSpaced(separator) ? line.trim() : line).split('"').entries()) {
    const [first, ...others] = index % 2 === 1 ? [part] : part.split(separator);
    cells[cells.length - 1] += first;
    cells.push(...others);
  }
  return cells.map((cell) => cell.trim());
}
