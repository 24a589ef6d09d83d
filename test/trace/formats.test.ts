import { execFileSync } from "node:child_process";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../src/errors.js";
import { readTrace } from "../../src/trace/open.js";
import { encodeBinary, encodeNative } from "../../src/trace/output/encode.js";
import { traceOf } from "../support/traces.js";
import { read } from "./records.js";

const joined = async (bytes: AsyncIterable<Uint8Array>) =>
  Buffer.concat(await Readable.from(bytes).toArray());

async function asNative(content: string | Buffer, options = {}) {
  const trace = await readTrace(
    { name: "trace", open: () => Readable.from([Buffer.from(content)]) },
    options,
  );
  const text = String(await joined(encodeNative(trace.batches)))
    .trim()
    .replaceAll("\n", "|");
  return { format: trace.format, text, notes: trace.notes };
}

function champsim(bytes: number, store: number, load: number) {
  const record = Buffer.alloc(bytes);
  record.writeBigUInt64LE(0x400n, 0);
  record.writeBigUInt64LE(0x1_0000_0020n, store);
  record.writeBigUInt64LE(0x30n, load);
  return Buffer.concat([record, record, record]);
}
const instructions = Array(3).fill("i 400 1|r 30 1 pc=400|w 100000020 1 pc=400").join("|");

const texts = [
  ["din", "0 1003 note\n1 20\n2 30\n3 40\n4 50\n5 60\n", "r 1000 4|w 20 4|i 30 4|r 40 4|c 50 4|v 60 4"],
  ["xdin", "w 0x2000 10 note\nm 4 1\nc 0 0\nv 40 80\n", "w 2000 10|r 4 1|c 0 0|v 40 80"],
  ["course", "s 0x1000 3\nl 0x20 12\n", "w 1000 1|r 20 1"],
  [
    "lackey",
    "==12== Lackey\nI  00400100,3\n M 7ff000010,16\n",
    "i 400100 3|r 7ff000010 10 pc=400100|w 7ff000010 10 pc=400100",
  ],
  ["pin", "0x401000: W 0x7ffc10\n0x4: R 0x8 16 0x5\n#eof\n", "w 7ffc10 1 pc=401000|r 8 10 pc=4"],
  [
    "gem5",
    "r,4096,64,500\nu,0,4,600\n7,w,18446744073709551552,8,256,3500,16\n",
    "r 1000 40|w ffffffffffffffc0 8 gap=3 pc=10",
  ],
  ["gem5", "r,64,4,256,1000\nw,64,4,256,9000\n", "r 40 4|w 40 4 gap=8"],
  ["gem5-no-flags", "r,64,4,1000,4096\nw,64,4,9000,16\n", "r 40 4 pc=1000|w 40 4 gap=8 pc=10"],
  [
    "drmemtrace",
    "Output format:\n1 0: 77 <marker: tid #7>\n9 2: 77 ifetch 3 byte(s) @ 0x40 f3 rep\n10 2: W0.T77 read 16 byte(s) @ 0x7f00 by PC 0x40\n",
    "i 40 3|r 7f00 10 pc=40",
  ],
  ["ramulator", "0x1000 R\n0x20 W\n", "r 1000 1|w 20 1"],
  ["ramulator", "LD 0x1000\nST 4096\n", "r 1000 1|w 1000 1"],
  ["dramsim", "0x1000 READ 30\n0x20 WRITE 42\n", "r 1000 1|w 20 1 gap=12"],
  [
    "spike",
    "core 0: 3 0x80000004 (0x00029303) x6 0x1 mem 0x1000\ncore 0: 3 0x80000008 (0xc01c) mem 0x20 0x00000001\n",
    "i 80000004 4|r 1000 2 pc=80000004|i 80000008 2|w 20 4 pc=80000008",
  ],
  ["csv", 'Address;Note;Op;Size\n1f40;"a;b";Read;16.0\n;;;\n20;;w;\n', "r 1f40 10|w 20 1"],
];
const everything =
  "r 1 2\nw ffffffffffffffc0 100000 gap=4294967295 pc=100000004\ni 8 4\nmode 2 gap=1\nflush\nc 0 0\nv 4 8\n";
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

  test("is refused wherever it is cut, and with a wrong check", async () => {
    for (let length = 6; length < packed.length; length++)
      await expect(read(packed.subarray(0, length))).rejects.toThrow("cut off");
    const damaged = Buffer.from(packed);
    damaged[damaged.length - 3] ^= 1;
    await expect(read(damaged)).rejects.toThrow("damaged");
  });
});

test("every reader gives records or a located error for damaged input", async () => {
  const samples = [
    ...texts.map(([, content]) => Buffer.from(content)),
    champsim(64, 16, 40),
    champsim(96, 24, 56),
  ];
  samples.push(
    await toBinary(everything),
    gzipSync(everything),
    pack("xz", everything),
    pack("zstd", everything),
  );
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('0x9f,: \n"#')));
  const edits = fc.array(fc.tuple(fc.nat(999), byte), { minLength: 1, maxLength: 4 });
  for (const sample of samples) {
    const { format } = await asNative(sample);
    const property = fc.asyncProperty(edits, fc.nat(999), fc.boolean(), async (changes, length, isNamed) => {
      const bytes = Buffer.from(sample);
      for (const [at, value] of changes) bytes[at % bytes.length] = value;
      await asNative(bytes.subarray(0, length), isNamed ? { format } : {}).catch((error) => {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).toMatch(/^trace(, (line|record) \d+: |: the \w+ data| fits formats)/);
      });
    });
    await fc.assert(property, { seed: 5, numRuns: 60 });
  }
});
