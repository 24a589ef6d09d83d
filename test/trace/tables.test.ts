import { describe, expect, test } from "vitest";
import { asNative } from "./records.js";

const lines = (text: string) => `${text.replaceAll(" / ", "\n")}\n`;
const read = (text: string, options = {}) => asNative(lines(text), options);

describe("a header that names columns", () => {
  test.each([
    ["op,address,size,gap / r,0x1000,4,100", "r 1000 4 gap=100"],
    ["op,address,size,cycle / r,0x1000,4,100 / w,0x2000,4,103", "r 1000 4|w 2000 4 gap=3"],
    ["op,address,size,pc / r,0x1000,4,0x40", "r 1000 4 pc=40"],
    ["op size address / r 4 1000", "r 1000 4"],
    ["op\tsize\taddress / r\t4\t0x1000", "r 1000 4"],
    ["op:size:address / r:4:0x1000", "r 1000 4"],
    ["| op | size | address | / |---|---|---| / | r | 4 | 0x1000 |", "r 1000 4"],
    ["Access type   Size (bytes)   Memory address / r 4 1000", "r 1000 4"],
    ["op size (bytes) address / r 4 1000 # the first", "r 1000 4"],
    ["op, size, address / r 4 0x1000", "r 1000 4"],
    ["op size address / r,4,0x1000", "r 1000 4"],
    ["# op size address / r 4 1000", "r 1000 4"],
    ["# op,size,address / r,4,0x1000", "r 1000 4"],
    ["Trace of gcc / op size address / -- ---- ------- / r 4 1000", "r 1000 4"],
    ["op size address - the first of 3 runs / r 4 1000", "r 1000 4"],
    ["\x1b[32mop size address\x1b[0m / r 4 1000", "r 1000 4"],
    ["op address gap / r 1000 4", "r 1000 1 gap=4"],
    ["op address gap / 0 1000 4", "r 1000 1 gap=4"],
    ["op address size / l 1000 4", "r 1000 4"],
    ["op pc address / r 40 1000", "r 1000 1 pc=40"],
    ["op pc address / 0 40 1000", "r 1000 1 pc=40"],
    ["address op / 1 0", "r 1 1"],
    ["pc op address / 40 w 1000", "w 1000 1 pc=40"],
    ["op address(decimal) size / r 4096 4", "r 1000 4"],
    ["op,address (hex),size (hex) / r,1000,10", "r 1000 10"],
    ["is_write,addr / TRUE,0x10 / False,0x20", "w 10 1|r 20 1"],
    ["op,address / r,0x10 / op,address / w,0x20", "r 10 1|w 20 1"],
  ])("is obeyed: %s", async (text, records) => {
    expect((await read(text)).text).toBe(records);
  });

  test.each([
    ["op address size / r 1f40 10", "native", "r 1f40 10"],
    ["# op address size / r 1f40 10", "native", "r 1f40 10"],
    ["# op address pc / r 1f40 pc=4", "native", "r 1f40 1 pc=4"],
    ["op address size gap / r 1f40 4 gap=2", "native", "r 1f40 4 gap=2"],
    ["op address size / --- --- / r 1f40 4", "native", "r 1f40 4"],
    ["Memory access address trace / r 1f40 4", "native", "r 1f40 4"],
    ["label address / 0 1003", "din", "r 1000 4"],
    ["type address size /  L 40,16", "lackey", "r 40 10"],
    ["op address / LD 4096", "ramulator", "r 1000 1"],
  ])("changes nothing above a format's own lines: %s", async (text, format, records) => {
    expect(await read(text)).toMatchObject({ format, text: records });
  });

  test.each([
    ["op,address,size / read.,0x1000,4 / write,0x2000,8", 'line 2: the operation is "read."'],
    ["op address size / raed 1000 4 / w 2000 8", 'line 2: the operation is "raed"'],
    ["op address size / oops / w 2000 8", 'line 2: the operation is "oops"'],
    ["op,address,size / #N/A,0x10,4 / r,0x20,4", 'line 2: the operation is "#N/A"'],
    ["op,address,size / r,,4", "line 2: the address is missing"],
    ["op\taddress\tsize / r\t\t4 / w\t\t8", "line 2: cell 2 is empty"],
    ["op\taddress\tsize / r\t0x10\t4 / w\t\t8", /line 3: (cell 2 is empty|the address is missing)/],
    ["op\taddress\tsize / r\t0x10\t#DIV/0!", 'line 2: the size is "#DIV/0!"'],
    ["r 10 4 / r 20 #N/A", /line 2: .* a spreadsheet's error/],
    ["r,NaN,64,500 / w,8192,64,900", "line 1: "],
    ["NaN READ 30 / 0x10 READ 40", "line 1: "],
    ["#REF! R / 0x10 W", "line 1: "],
    ["op size address / r 1000", "line 2: the row has 2 of the header's 3 cells"],
    ["op,address,size / r,0x1000,1.000", 'line 2: the size is "1.000", but should be plain digits'],
    ['op,address,size / r,"4,096",4', 'line 2: the address is "4,096", but should be plain digits'],
    ["op;address / r;1,4E+14", "all of its digits"],
    ["op,address / r,0x10 / r,4096", /line 3: .* --format csv .* or --format csv-decimal/],
    ["op size address / r 4 10 / r 16 20", /line 3: .* --format csv .* or --format csv-hex/],
    ["what size address / r 4 1000", "line 1: the header has other columns than a native trace"],
    ["op,address,size", "line 1: the table has this header, but no rows"],
  ])("gives an error at its place: %s", async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });

  test("is not dropped by a format that was asked for", async () => {
    await expect(read("op size address / r 4 1000", { format: "native" })).rejects.toThrow("--format csv");
  });
});

test.each([
  ["op,address,size / r,0x10,4 / w,0x20,", "line 3: passed over an empty cell, for which the size is 1."],
  ["op,address,gap / r,0x10", "line 2: passed over an empty cell, for which the gap is 0."],
  ["r\t10\t4 / r\t\t8", "line 2: cell 2 is empty"],
  ["r\t10\t / r\t20\t8", "line 1: cell 3 is empty"],
])("an empty cell is named: %j", async (text, note) => {
  expect((await read(text)).notes).toEqual([expect.stringContaining(note)]);
});

test("tabs that only line fields up are no empty cells", async () => {
  expect((await read("r\t\t10\t4 / w\t\t20\t8 / r\t30 / flush\t\t")).notes).toEqual([]);
});

test.each(["read. 1000 4", "Raed 1000", "wirte 0x10", '"r","10"', "0x40100z: W 0x10", "rd,1f40"])(
  "the broken first record %j is no title",
  async (line) => {
    await expect(read(`${line} / r 10`)).rejects.toThrow("line 1: ");
  },
);

describe("a trace that no format reads", () => {
  test.each([
    ["r,1000,4", /line 1: a table needs a header .* "op,address,size".* csv is the nearest/],
    ["w;0x1000", /line 1: a table needs a header/],
    ["r,0x1000,4,100", /line 1: a table needs a header/],
    ["read 0x1000 4", /line 1: a table needs a header/],
    ["u,4096,64,500 / u,8192,64,900", /line 1: every packet is u.* Put the probe/],
    ["r,4096,64,5x0", /line 1: the tick is "5x0".* gem5 is the nearest/],
    ["0x10 READ soon", /line 1: the cycle is "soon".* dramsim is the nearest/],
    ["0x40: X 0x10", /line 1: the operation is "X".* pin is the nearest/],
    [" L 40,eight", /line 1: the size is "eight".* lackey is the nearest/],
    ["# 2 7fffed80 1", /line 1: the label is "2".* course-gaps is the nearest/],
    ["0 1000 / 7 2000", /line 2: the label is "7".* --format ramulator-cpu/],
    ["core   0: 0x0000000000001000 (0x00000297) auipc t0, 0x0", /line 1: .* Run spike with --log-commits/],
    ["==12== Lackey, an example Valgrind tool", /line 1: .* --trace-mem=yes/],
    ["Dear reader, / this is a letter.", /line 1: "Dear reader," is no record.* The formats are binary, /],
    ["x 1000", /line 1: the operation is "x".* The formats are binary, /],
    ["\x7fELF\x02\x01\x01\0\0\0", /line 1: this is binary data.* The formats are binary, /],
  ])("is refused in the words of the nearest: %j", async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});
