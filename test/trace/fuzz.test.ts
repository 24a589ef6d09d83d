// Any input is read, or refused at a place. For a long run: FUZZ_RUNS=5000 FUZZ_SEED=2 npx vitest run test/trace/fuzz
import { execFileSync } from "node:child_process";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../src/common/errors.js";
import { toAccesses } from "../../src/trace/accesses.js";
import { formatNames } from "../../src/trace/formats/index.js";
import { readTrace } from "../../src/trace/open.js";
import { encodeBinary, encodeNative } from "../../src/trace/output/encode.js";
import { traceOf } from "../support/traces.js";
import { collect, designWith, joined, read } from "./records.js";
import { everything, texts } from "./samples.js";

const numRuns = Number(process.env.FUZZ_RUNS ?? 25);
const seed = Number(process.env.FUZZ_SEED ?? 1);
const PLACED = /^trace(, (line|record) \d+: |: the \w+ data | fits formats | is (packed|a tar|a gem5|empty))/;

const open = (chunks: Iterable<Uint8Array>, options = {}) =>
  readTrace({ name: "trace", open: () => Readable.from(chunks) }, options);
const pack = (tool: string, input: string | Buffer) => execFileSync(tool, ["-c"], { input });
const binary = await joined(encodeBinary((await traceOf(everything)).batches));

function instructions(recordBytes: number, load: number) {
  const file = Buffer.alloc(4 * recordBytes);
  for (let at = 0; at < file.length; at += recordBytes) {
    file.writeUInt32LE(0x400 + at, at);
    file.set([1, 1, 26], at + 8);
    file.writeUInt32LE(0x1000, at + load);
  }
  return file;
}

const samples: [format: string, content: string | Buffer][] = [
  ...texts.map(([format, content]): [string, string] => [format, content]),
  ["native", everything],
  ["native", Buffer.from(`\ufeff${everything}`, "utf16le")],
  ["native", Buffer.concat([gzipSync(everything), Buffer.alloc(3), gzipSync(everything)])],
  ["native", pack("xz", everything)],
  ["native", pack("zstd", everything)],
  ["coherence", "0 0x1000\n2 0x10\n1 0x1000\n"],
  ["csv-decimal", "op,address,size,gap,pc\nr,4096,4,1,64\n"],
  ["csv-hex", "# op size address cycle\nr 10 1000 5\nw 1 0 7\n"],
  [
    "drmemtrace",
    "T7   0x00401000  48 c7 05 10 00 00 00 jz $0x10\nT7       01 00\nT8     read  8 byte(s) @ 0x20\n",
  ],
  ["pin", "0x40: W 0x10 4 0x5\n0x44: R 0x10 2 0x5\n0x48: R 0x20 3 0xa1b2c3\n"],
  ["spike", "core 1: 3 0x80000000 (0x06250207) e32 m1 l2 v4 0x1 mem 0x1000 mem 0x1004\n"],
  ["champsim", instructions(64, 32)],
  ["champsim-cloudsuite", instructions(96, 56)],
  ["binary", binary],
];

const words = [
  "0x",
  "\n",
  "\r",
  "\t",
  " ",
  ",",
  '"',
  "#",
  "=",
  "-1",
  "0",
  "1e9",
  " mem ",
  "\xff\xff\xff\xff",
  "\0\0\0\0",
];
const piece = fc.oneof(
  fc.uint8Array({ maxLength: 2 }),
  fc
    .constantFrom(...words, "4294967296", "f".repeat(16), "9".repeat(20))
    .map((word) => Buffer.from(word, "latin1")),
);
const edit = fc.record({
  at: fc.nat(9999),
  cut: fc.constantFrom(0, 1, 1, 2, 4, 9, 9999),
  piece,
  times: fc.constantFrom(1, 1, 1, 1, 1, 3, 700, 5000),
  overwrites: fc.boolean(),
});
const trial = fc.record({
  edits: fc.array(edit, { minLength: 1, maxLength: 3 }),
  isNamed: fc.boolean(),
  decimal: fc.constantFrom(false, false, true),
  chunkBytes: fc.constantFrom(7, 100, 1 << 20),
});

/** The records as native text, or the error. */
async function outcome(bytes: Buffer, chunkBytes: number, options: object) {
  const chunks = Array.from({ length: Math.ceil(bytes.length / chunkBytes) }, (_, index) =>
    bytes.subarray(index * chunkBytes, (index + 1) * chunkBytes),
  );
  try {
    return await joined(encodeNative((await open(chunks, options)).batches));
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    expect((error as Error).message).toMatch(PLACED);
    expect((error as Error).message.length).toBeLessThan(700);
    return undefined;
  }
}

test("every format has a sample", () => {
  expect([...new Set(samples.map(([format]) => format))].sort()).toEqual(formatNames);
});

test.each(samples)(
  "damage to %s gives sound records or an error at a place (%#)",
  { timeout: 120_000 + 100 * numRuns },
  async (format, content) => {
    const property = fc.asyncProperty(trial, async ({ edits, isNamed, decimal, chunkBytes }) => {
      let bytes = Buffer.from(content);
      for (const { at, cut, piece, times, overwrites } of edits) {
        const start = at % (bytes.length + 1);
        const added = Buffer.concat(Array(times).fill(piece));
        bytes = Buffer.concat([
          bytes.subarray(0, start),
          added,
          bytes.subarray(start + (overwrites ? added.length : cut)),
        ]);
      }
      const options = { decimal, ...(isNamed && { format }) };
      const text = await outcome(bytes, Math.max(chunkBytes, bytes.length >> 5), options);
      expect(text).toEqual(await outcome(bytes, 1 << 30, options));
      // Whatever a reader gives is a record that the native format can hold.
      if (text?.length) expect(await outcome(text, 1 << 30, { format: "native" })).toEqual(text);
    });
    await fc.assert(property, { seed, numRuns, endOnFailure: true });
  },
);

describe("an input that never ends", () => {
  function* endless(start: string | Buffer, repeated: string | Buffer) {
    yield Buffer.from(start);
    const chunk = Buffer.concat(Array(Math.ceil(65536 / repeated.length)).fill(Buffer.from(repeated)));
    for (;;) yield chunk;
  }
  const refusal = async (chunks: Iterable<Uint8Array>, options = {}) =>
    collect(toAccesses(await open(chunks, options), designWith())).then(
      () => "",
      ({ message }) => message,
    );

  test.each([undefined, ...formatNames])(
    "is refused as zeros, or as one line, in the format %s",
    async (format) => {
      for (const filler of ["\0", "7", " "])
        expect(await refusal(endless("", filler), { format })).toMatch(PLACED);
    },
  );

  const comment = `#${"-".repeat(999)}\n`;
  const skippable = Buffer.concat([Buffer.from("502a4d1800000100", "hex"), Buffer.alloc(1 << 16)]);
  test.each([
    ["comments", "r 10\n", comment, "line 2: from here on, 128 MiB hold no record"],
    ["a bomb of zeros", "", gzipSync(Buffer.alloc(1 << 22)), "line 1: this is binary data"],
    ["padding", gzipSync("r 10\n"), "\0", "the gzip data is empty for more than 16 MiB"],
    ["empty gzip parts", "", Buffer.concat([gzipSync(""), Buffer.alloc(1)]), "one empty part after another"],
    ["xz padding", pack("xz", "r 10\n"), "\0", "the xz data is empty for more than 16 MiB"],
    ["skipped zstd frames", "", skippable, "the zstd data is empty for more than 16 MiB"],
  ])("is refused as %s", async (_, start, repeated, message) => {
    expect(await refusal(endless(start, repeated))).toContain(message);
  });
});

test("a huge count in any word of a binary trace takes no memory", async () => {
  for (let at = 8; at < binary.length; at += 4) {
    const damaged = Buffer.from(binary);
    damaged.writeUInt32LE(0xffff_fff0, at);
    const before = process.memoryUsage().arrayBuffers;
    await outcome(damaged, 1 << 20, {});
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(1 << 26);
  }
});

describe.each([
  ["gzip", (text: string) => gzipSync(text)],
  ["xz", (text: string) => pack("xz", text)],
])("%s parts with zeros between them", (_, packed) => {
  const [first, second] = ["r 10\n", "w 20\n"].map(packed);

  test.each([4, 512, 70_000])("are read whole, wherever the chunks end: %i", async (zeros) => {
    const file = Buffer.concat([first, Buffer.alloc(zeros), second, Buffer.alloc(zeros)]);
    for (const cut of [
      first.length - 1,
      first.length,
      first.length + 1,
      first.length + zeros + 1,
      file.length,
    ])
      expect(await read(file.subarray(0, cut), file.subarray(cut))).toEqual(await read("r 10\nw 20\n"));
  });

  test("are refused if something else follows", async () => {
    await expect(
      read(Buffer.concat([first, Buffer.alloc(4), Buffer.from("w 20\nw 30\nw 40\n")])),
    ).rejects.toThrow("damaged");
  });
});
