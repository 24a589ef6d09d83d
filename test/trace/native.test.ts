import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../src/common/errors.js";
import { traceOf } from "../support/traces.js";
import { collect, read } from "./records.js";

describe("the native format", () => {
  test("reads every kind of record, with hexadecimal sizes and decimal gaps", async () => {
    const text = "# note\nw 0x7ffc10 10 gap=12 pc=401a2c\nr 1f40\ni 401a30 3 # why\nmode 2 gap=5\nflush\n";
    expect(await read(text)).toEqual([
      { op: "Write", address: 0x7ffc10n, size: 16, gap: 12, pc: 0x401a2cn, line: 2 },
      { op: "Read", address: 0x1f40n, size: 1, gap: 0, pc: 0n, line: 3 },
      { op: "Fetch", address: 0x401a30n, size: 3, gap: 0, pc: 0n, line: 4 },
      { op: "Mode", address: 0n, size: 2, gap: 5, pc: 0n, line: 5 },
      { op: "Flush", address: 0n, size: 0, gap: 0, pc: 0n, line: 6 },
    ]);
  });

  test("keeps every field exact over its whole range", async () => {
    const wide = fc.bigInt(0n, 2n ** 64n - 1n);
    const size = fc.integer({ min: 1, max: 0x100000 });
    const record = fc.record({
      address: wide,
      size,
      pc: wide,
      gap: fc.integer({ min: 0, max: 2 ** 32 - 1 }),
    });
    const property = fc.asyncProperty(record, async (r) => {
      const address = r.address.toString(16).padStart(20, "0");
      const text = `r ${address} ${r.size.toString(16)} pc=${r.pc.toString(16)} gap=${r.gap}`;
      expect(await read(text)).toEqual([{ op: "Read", line: 1, ...r }]);
    });
    await fc.assert(property, { seed: 1 });
  });

  test("reads a line alike on the fast path and, once indented, off it", async () => {
    const number = fc.stringMatching(
      /^(0x)?([0-9]{0,11}|[0-9a-f]{1,3}|[0-9a-f]{4,9}|[0-9a-f]{10,14}|[0-9a-f]{15,17})$/,
    );
    const field = (name: string) =>
      fc.option(
        number.map((value) => ` ${name}${value}`),
        { freq: 2 },
      );
    const ending = fc.constantFrom("\n", "\r\n", "\r", " \n", "x\n");
    const parts = fc.tuple(
      fc.constantFrom("r ", "w ", "i "),
      number,
      field(""),
      field("gap="),
      field("pc="),
      ending,
    );
    const outcome = (line: string) => read(`r 0\n${line}w 4\n`).catch((error) => error.message);
    const property = fc.asyncProperty(parts, async (line) => {
      expect(await outcome(line.join(""))).toEqual(await outcome(` ${line.join("")}`));
    });
    await fc.assert(property, { seed: 4, numRuns: 1000 });
  });

  test("leaves nothing of one batch in the next", async () => {
    const records = await read(`${"w 100000040 8 gap=1 pc=100000004\n".repeat(5000)}${"r 0\n".repeat(5000)}`);
    expect(records).toHaveLength(10_000);
    expect(records.at(-1)).toEqual({ op: "Read", address: 0n, size: 1, gap: 0, pc: 0n, line: 10_000 });
  });

  test.each([
    ["x 10", 'the operation is "x"'],
    ["read 10", 'the operation is "read"'],
    ["flushed", 'the operation is "flushed"'],
    ["a late title", 'the operation is "a"'],
    ["r", "the address is missing"],
    ["r 0x", 'the address is "0x"'],
    ["r -10", 'the address is "-10"'],
    ["r 12g4", 'the address is "12g4", but should be a hexadecimal number'],
    ["r 10\u00a04", 'the address is "10\\u{a0}4"'],
    ["r 10000000000000000", "at most 64 bits"],
    ["r 10 0", 'the size is "0"'],
    ["r 10 100001", "from 1 to 100000 bytes"],
    ["r 10 80000000", "from 1 to 100000 bytes"],
    ["r 10 100000001", "from 1 to 100000 bytes"],
    ["r 10 4 4", 'the next field is "4"'],
    ["r 10 gap=", "the gap is missing"],
    ["r 10 gap=1f", 'the gap is "1f"'],
    ["r 10 gap=4294967296", "at most 4294967295"],
    ["r 10 gap=1 gap=2", "each at most once"],
    ["r 10 pc=main", 'the PC is "main"'],
    ["mode", "the mode is missing"],
    ["flush pc=4", 'the next field is "pc=4"'],
    ["\0\0\0", "binary data"],
    [`r 10 #${"x".repeat(4096)}`, "longer than 4096 bytes"],
  ])("refuses bad line %# at its place", async (line, cause) => {
    const error = await read(`r 0\n\n${line}\nr 0\n`).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/^trace, line 3: /);
    expect(error.message).toContain(cause);
  });

  test("passes over a title and a header, and notes each", async () => {
    const trace = await traceOf("Trace of gcc, 2024\n\nop address size\nr 10\n");
    expect(await collect(trace.batches)).toMatchObject([{ address: 0x10n, line: 4 }]);
    expect(trace.notes).toEqual([
      'trace, line 1: passed over "Trace of gcc, 2024" as a heading.',
      'trace, line 3: passed over "op address size" as a heading.',
    ]);
  });

  test("takes no more than eight lines for headings", async () => {
    await expect(read(`${"title\n".repeat(9)}r 10\n`)).rejects.toThrow("line 9");
  });

  test.each(["r zz", "x 1000", "READ 0x10", "r,10,4", "r1000", "7 1000", "0x1000 X", "ffe04540", "mode two"])(
    "does not take the broken first record %j for a heading",
    async (line) => {
      await expect(read(`${line}\nr 10\n`)).rejects.toThrow("line 1");
    },
  );

  test("gives records or an input error for any bytes, however they are cut into chunks", async () => {
    const pieces = [
      "r ",
      "w 1f",
      "mode ",
      "flush",
      " gap=",
      " pc=",
      "0x",
      "7",
      "#",
      " ",
      "\n",
      "\r",
      "\nr 4\n",
    ];
    const piece = fc.oneof(
      { weight: 9, arbitrary: fc.constantFrom(...pieces).map((text) => Buffer.from(text)) },
      { weight: 1, arbitrary: fc.uint8Array({ maxLength: 4 }) },
    );
    const outcome = (chunks: Uint8Array[]) =>
      read(...chunks).catch((error) => {
        expect(error).toBeInstanceOf(InputError);
        return error.message;
      });
    const property = fc.asyncProperty(fc.array(piece, { maxLength: 30 }), async (chunks) => {
      expect(await outcome(chunks)).toEqual(await outcome([Buffer.concat(chunks)]));
    });
    await fc.assert(property, { seed: 2, numRuns: 500 });
  });
});
