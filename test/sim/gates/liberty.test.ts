import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { logicInVerilog, parseLogic } from "../../../sim/gates/liberty/logic.js";
import { readLiberty } from "../../../sim/gates/liberty/read.js";
import { parseLiberty } from "../../../sim/gates/liberty/syntax.js";
import { InputError } from "../../../src/common/errors.js";
import { scratchFile } from "../../support/cli.js";
import { library } from "./library.js";

const text = readFileSync(library, "utf8");
const inverter =
  'cell (not) { pin (A) { direction : input; } pin (Y) { direction : output; function : "!A"; } }';

test.each([
  ["A B + C'", "((A & B) | (~C))"],
  ["!(A|B)*1", "((~(A | B)) & 1'b1)"],
  ["A ^ B !C", "((A ^ B) & (~C))"],
])("the function %s is read", (given, verilog) => {
  expect(logicInVerilog(parseLogic(given), (name) => name)).toBe(verilog);
});

test.each([
  ["is no library", "hello world", /cells\.lib:1: "hello world" is not Liberty/],
  ["is empty", "", /holds no cell/],
  [
    "is cut short",
    text.slice(0, text.indexOf("cell (DFFSR)")),
    /:\d+: the file ends inside the library of line 8/,
  ],
  ["is a cut gzip", gzipSync(text).subarray(0, 9000), /gzip data is damaged/],
  ["unpacks without end", Buffer.concat(Array(500).fill(gzipSync(" ".repeat(2 ** 20)))), /over 400 MiB/],
  ["nests without end", "a () {".repeat(1000), /nest more than/],
  ["has no flip-flop", `library (x) { ${inverter} }`, /no plain flip-flop .* give --gates again/],
  [
    "has only a scan flip-flop",
    text.replaceAll('next_state : "D"', 'next_state : "D CLK"'),
    /DFFSR will not do/,
  ],
  ["has a broken function", text.replace('"(!(A B))"', '"(!(A B)"'), /:\d+: the function .* is no Boolean/],
])("a file that %s is bad input", async (_, content, message) => {
  const error = await readLiberty([scratchFile("cells.lib", content)]).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});

test("so are a device, two corners of one library, and files in different units", async () => {
  await expect(readLiberty(["/dev/zero"])).rejects.toThrow(/neither text nor gzip/);
  await expect(readLiberty([library, library])).rejects.toThrow(/AND2X1 is in .* too/);
  const other = scratchFile("ps.lib", `library (x) { time_unit : "1ps"; ${inverter} }`);
  await expect(readLiberty([library, other])).rejects.toThrow(/ps\.lib:1: its units/);
});

test("any text is read, or refused with a line", () => {
  const pieces = fc.constantFrom(
    ...'a : ; ( ) { } " /* */ // \\ ,'.split(" "),
    " ",
    "\n",
    "a (b) {",
    "a : b;",
  );
  const readsOrRefuses = (parts) => {
    try {
      return Array.isArray(parseLiberty(parts.join(""), "x"));
    } catch (error) {
      return error instanceof InputError && /^x:\d+: /.test(error.message);
    }
  };
  fc.assert(fc.property(fc.array(pieces, { maxLength: 40 }), readsOrRefuses), { seed: 1, numRuns: 3000 });
});
