import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { InputError } from "../common/errors.js";
import { listOf, quoteValue } from "../common/wording.js";
import { systemReason } from "../files/failure.js";
import { noteInput } from "../files/ledger.js";
import { linesOf, peekTextFile, readTextFile } from "../files/text-file.js";
import { cactiEntries, isCactiOutput } from "./cacti.js";
import type { Macro, TableEntry } from "./macro.js";

export type Warn = (message: string) => void;

const maxLines = 50_000;
const maxLineLength = 4096;

const shapeColumns = ["rows", "bits"];
const costColumns = ["read_pj", "write_pj", "leakage_mw"];
const requiredColumns = [...shapeColumns, ...costColumns];

interface Row {
  line: number;
  cell: (column: string) => string;
}

/** "Read (pJ)" and "read_pj" are the same column. */
function plain(heading: string): string {
  return heading.toLowerCase().replace(/[^a-z0-9]/g, "");
}

/** The rows under the header, whichever delimiter the file uses and whatever title stands above it. */
function readRows(text: string, path: string): Row[] {
  let missing = requiredColumns;
  for (const delimiter of [",", ";", "\t", "|"]) {
    const records = Papa.parse<string[]>(text, { delimiter, newline: "\n" }).data;
    for (const [index, record] of records.entries()) {
      const headings = record.map(plain);
      const lacking = requiredColumns.filter((column) => !headings.includes(plain(column)));
      if (lacking.length < missing.length) missing = lacking;
      if (lacking.length === 0) return rowsUnder(index, records, path);
    }
  }
  throw new InputError(
    `${path}: has no column ${listOf(missing, "or")}. Its header must name ${listOf(requiredColumns, "and")}.`,
  );
}

function rowsUnder(header: number, records: string[][], path: string): Row[] {
  const headings = records[header].map(plain);
  const columns = new Map(
    ["node_nm", "cell", ...requiredColumns].map((name) => [name, headings.indexOf(plain(name))]),
  );
  for (const [name, index] of columns) {
    if (headings.lastIndexOf(plain(name)) !== index) {
      throw new InputError(`${path}:${header + 1}: has two columns called ${name}. Keep one of them.`);
    }
  }
  const width = headings.findLastIndex(Boolean) + 1;
  return records.flatMap((record, index) => {
    if (index <= header || record.every((cell) => !cell.trim()) || record[0].trim().startsWith("#"))
      return [];
    if (record.slice(headings.length).some((cell) => cell.trim()) || record.length < width) {
      throw new InputError(`${path}:${index + 1}: has ${record.length} fields, and the header has ${width}.`);
    }
    return { line: index + 1, cell: (column: string) => record[columns.get(column) ?? -1]?.trim() ?? "" };
  });
}

/** "1,024", which can be a thousand or just over one. */
const grouped = /^[1-9]\d{0,2}([,. ']\d{3})+$/;

function parseMacro({ line, cell }: Row, decimalComma: boolean, path: string): Macro {
  const refuse = (column: string, right: string): never => {
    throw new InputError(`${path}:${line}: ${column}: must be ${right}, not ${quoteValue(cell(column))}.`);
  };
  const [rows, bits] = shapeColumns.map((column) => {
    const text = cell(column);
    const digits =
      grouped.test(text) && !/[.,]000$/.test(text) ? text.replace(/\D/g, "") : text.replace(/[.,]00?$/, "");
    return /^0*[1-9]\d{0,9}$/.test(digits)
      ? Number(digits)
      : refuse(column, "a whole number from 1, in digits alone");
  });
  const number = decimalComma
    ? /^\+?(\d{1,30}(,\d*)?|,\d+)(e[-+]?\d\d?)?$/i
    : /^\+?(\d{1,30}(\.\d*)?|\.\d+)(e[-+]?\d\d?)?$/i;
  const [readPj, writePj, leakageMw] = costColumns.map((column) =>
    number.test(cell(column))
      ? Number(cell(column).replace(",", "."))
      : refuse(
          column,
          `a number from 0, such as ${decimalComma ? "1234,5 (this file has decimal commas)" : "1234.5"}`,
        ),
  );
  return { rows, bits, readPj, writePj, leakageMw };
}

function csvEntries(text: string, path: string): TableEntry[] {
  const rows = readRows(text, path);
  if (rows.length === 0)
    throw new InputError(`${path}: has a header but no SRAM. Add a line for each shape.`);
  const decimalComma = rows.some(({ cell }) =>
    costColumns.some((column) => /^\d*,\d+(e.+)?$/i.test(cell(column)) && !grouped.test(cell(column))),
  );
  return rows.map((row) => {
    const node = row.cell("node_nm").replace(/(?<=\d)([.,]0+)?\s*(nm)?$/i, "nm");
    const technology = [node, row.cell("cell").normalize().toLowerCase().replace(/\s+/g, " ")]
      .filter(Boolean)
      .join("-");
    return { path, line: row.line, technology, macro: parseMacro(row, decimalComma, path) };
  });
}

function fileEntries(path: string, onWarning?: Warn): TableEntry[] {
  const text = readTextFile(path, "an SRAM table");
  if (isCactiOutput(text)) return cactiEntries(text, path, onWarning);
  const long = linesOf(text, path, maxLines).findIndex(({ length }) => length > maxLineLength);
  if (long >= 0)
    throw new InputError(
      `${path}:${long + 1}: has more than ${maxLineLength} characters, so this is no table of SRAMs.`,
    );
  return csvEntries(text, path);
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !name.startsWith("."))
      .map((name) => join(folder, name))
      .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile())
      .sort();
  } catch (error) {
    throw new InputError(`${folder}: cannot be read: ${systemReason(error)}.`);
  }
}

/** CACTI's .cfg files and the summaries that it leaves beside them are passed over. */
function folderEntries(folder: string, onWarning?: Warn): TableEntry[] {
  const entries = filesIn(folder).flatMap((path) => {
    const text = peekTextFile(path, "CACTI's output");
    if (!isCactiOutput(text)) return [];
    noteInput(path);
    return cactiEntries(text, path, onWarning);
  });
  if (entries.length > 0) return entries;
  throw new InputError(
    `${folder}: is a folder with no output of CACTI. Save what CACTI prints there, or name a CSV file.`,
  );
}

/** The macros of a CSV file, or of CACTI's output in a file or a folder, by technology. */
export function readSramTable(source: string, onWarning?: Warn): Map<string, Macro[]> {
  const warnings = new Set<string>();
  const read = statSync(source).isDirectory() ? folderEntries : fileEntries;
  const entries = read(source, (message) => warnings.add(message));
  for (const message of warnings) onWarning?.(`${source}: ${message}`);
  const table = new Map<string, Macro[]>();
  const firsts = new Map<string, TableEntry>();
  for (const entry of entries) {
    const { path, line, technology, macro } = entry;
    const shape = `${technology} ${macro.rows} × ${macro.bits}`.trim();
    const first = firsts.get(shape);
    if (first) {
      const place = `line ${first.line}${first.path === path ? "" : ` of ${first.path}`}`;
      throw new InputError(`${path}:${line}: ${shape} is already on ${place}. Keep one of them.`);
    }
    firsts.set(shape, entry);
    if (!table.get(technology)?.push(macro)) table.set(technology, [macro]);
  }
  return table;
}
