import { expect, test } from "vitest";
import { packagePath } from "../../src/common/package.js";
import { bundledTablePath, bundledTechnologies } from "../../src/power/bundled-table.js";
import { readSramTable } from "../../src/power/sram-table.js";
import { loadTechnology } from "../../src/power/technology.js";
import { scratchFile } from "../support/cli.js";

const header = "rows,bits,read_pj,write_pj,leakage_mw";
const table = `${header}\n1024,32,1.333,2.5,0.25\n`;
const load = (text) => loadTechnology(scratchFile("t.csv", text));

test("each bundled technology has the whole grid", () => {
  expect(bundledTechnologies().map((name) => loadTechnology(name).length)).toEqual(Array(9).fill(63));
});

test("the bundled table reads as a user's copy of it would", () => {
  const quick = new Map(bundledTechnologies().map((name) => [name, loadTechnology(name)]));
  expect(quick).toEqual(readSramTable(bundledTablePath));
});

test.each([
  ["as it is", table],
  ["UTF-16 with CRLF", Buffer.from(`\ufeff${table.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["semicolons and decimal commas", table.replaceAll(",", ";").replaceAll(".", ",")],
  ["tabs", table.replaceAll(",", "\t")],
  ["a title, a comment and empty rows", `Our macros\n\n${table},,,,\n# checked\n`],
  [
    "other headings, order and columns",
    'Bits, Rows,Read (pJ),Write (pJ),Leakage (mW),note\n32,"1,024",1.333,25e-1,.25,"a, b"',
  ],
])("a table reads the same with %s", (_, text) => {
  expect(load(text)).toEqual([{ rows: 1024, bits: 32, readPj: 1.333, writePj: 2.5, leakageMw: 0.25 }]);
});

test.each([
  ["rows,bits,read_pj,write_pj\n1,1,1,1", "has no column leakage_mw"],
  [header, "has a header but no SRAM"],
  [`${table}64,32,,1,1`, 't.csv:3: read_pj: must be a number from 0, such as 1234.5, not ""'],
  [`${table}64,32,-1,1,1`, "t.csv:3: read_pj"],
  [`${table}64,32,"1,333",1,1`, "t.csv:3: read_pj"],
  [`${table}0,32,1,1,1`, "t.csv:3: rows: must be a whole number"],
  [`${table}64,32,1,5,1,1`, "t.csv:3: has 6 fields, and the header has 5"],
  [`${table}1024,32,1,1,1`, "t.csv:3: 1024 × 32 is already on line 2"],
])("a bad table is refused (%#)", (text, message) => {
  expect(() => load(text)).toThrow(message);
});

test("one of a file's several technologies has to be picked", () => {
  const path = packagePath("data", "sram-cacti7.csv");
  expect(() => loadTechnology(path)).toThrow(`Pick one, as in ${path}#32nm-hp`);
  expect(loadTechnology(`${path}#22nm-lstp`)).toEqual(loadTechnology("22nm-lstp"));
});

test("an unknown name lists the bundled ones", () => {
  expect(() => loadTechnology("7nm-hp")).toThrow("The bundled ones are 22nm-hp, 22nm-lstp,");
});
