import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { encodeBinary } from "../../src/trace/output/encode.js";
import { traceOf } from "../support/traces.js";
import { asNative, joined, read } from "./records.js";
import { everything, texts } from "./samples.js";

function champsim(bytes: number, store: number, load: number) {
  const record = Buffer.alloc(bytes);
  record.writeBigUInt64LE(0x400n, 0);
  record.writeBigUInt64LE(0x1_0000_0020n, store);
  record.writeBigUInt64LE(0x30n, load);
  return Buffer.concat([record, record, record]);
}
const instructions = Array(3).fill("i 400 1|r 30 1 pc=400|w 100000020 1 pc=400").join("|");

const toBinary = async (text: string) => joined(encodeBinary((await traceOf(text)).batches));
const pack = (tool: string, input: string | Buffer) => execFileSync(tool, ["-c"], { input });

describe("recognition", () => {
  test.each(texts)("reads %s, however it was saved", async (format, content, text) => {
    const utf16 = Buffer.from(`\ufeff${content.replaceAll("\n", "\r\n")}`, "utf16le");
    for (const saved of [content, content.toUpperCase(), `My trace\n\n${content.trimEnd()}`, utf16]) {
      expect(await asNative(saved)).toMatchObject({ format, text });
    }
  });

  test("tells ChampSim's two layouts apart, and finds a cut-off record", async () => {
    expect(await asNative(champsim(64, 24, 56))).toMatchObject({ format: "champsim", text: instructions });
    expect(await asNative(champsim(96, 48, 80))).toMatchObject({
      format: "champsim-cloudsuite",
      text: instructions,
    });
    await expect(asNative(champsim(64, 24, 56).subarray(0, 150))).rejects.toThrow(
      "record 3: the record is cut off",
    );
  });

  test("names formats that disagree, and lets the user choose", async () => {
    await expect(asNative("op,addr\nr,4096")).rejects.toThrow(/--format csv .* or --format csv-decimal/);
    await expect(asNative("r,64,4,1000,2000")).rejects.toThrow(/--format gem5 .* or --format gem5-no-flags/);
    expect(await asNative("op,addr\nr,4096", { format: "csv-decimal" })).toMatchObject({ text: "r 1000 1" });
  });

  test("blames a bad line in the format of those before it", async () => {
    await expect(asNative("0x10 READ 1\n0x20 REED 2\n")).rejects.toThrow('line 2: the command is "REED"');
    await expect(asNative("op,addr,size\nr,0x4,NaN")).rejects.toThrow('line 2: the size is "NaN"');
  });

  test("counts what it leaves out", async () => {
    expect((await asNative("r,0,4,1\nu,0,4,2\nu,0,4,3")).notes).toEqual([
      expect.stringMatching(/line 2: .*1 more/),
    ]);
  });

  test("keeps the time of references that --only leaves out", async () => {
    const text = "i 0 1 gap=2\nr 4 1 gap=3\nflush";
    expect((await asNative(text, { only: "data" })).text).toBe("r 4 1 gap=5|flush");
    expect((await asNative(text, { only: "fetch" })).text).toBe("i 0 1 gap=2|flush gap=3");
  });
});

describe("the binary format", () => {
  test.each([everything, "i 100000040 4\nr 8 1 pc=100000040\nw 9 1 pc=100000040\n".repeat(3000)])(
    "keeps every field %#",
    async (text) => {
      const file = await toBinary(text);
      expect(await asNative(Buffer.concat([file, file]))).toEqual({
        ...(await asNative(text + text)),
        format: "binary",
      });
    },
  );

  test("is refused wherever it is cut, and in a later version", async () => {
    const file = await toBinary(everything);
    for (let length = 4; length < file.length; length++)
      await expect(read(file.subarray(0, length))).rejects.toThrow("cut off");
    await expect(read(file.fill(2, 8, 9))).rejects.toThrow("version 2");
  });
});

describe.each(["xz", "zstd"])("%s", (tool) => {
  const packed = pack(tool, everything);

  test("reads joined files, whole or a byte at a time", async () => {
    const two = Buffer.concat([packed, packed]);
    expect(await read(two)).toEqual(await read(everything + everything));
    expect(await read(...Array.from(two, (byte) => Uint8Array.of(byte)))).toHaveLength(14);
  });

  test("reads two traces side by side", async () => {
    const long = pack(tool, "r 10\n".repeat(100_000));
    const passes = await Promise.all(
      [long, long].map(async (file) => (await traceOf(file)).batches[Symbol.asyncIterator]()),
    );
    for (const pass of passes) expect((await pass.next()).value.addressLow[0]).toBe(0x10);
    for (const pass of passes) await pass.return?.();
  });

  test("is refused wherever it is cut, and with a wrong check", async () => {
    for (let length = 6; length < packed.length; length++)
      await expect(read(packed.subarray(0, length))).rejects.toThrow("cut off");
    const damaged = Buffer.from(packed);
    damaged[damaged.length - 3] ^= 1;
    await expect(read(damaged)).rejects.toThrow("damaged");
  });
});
