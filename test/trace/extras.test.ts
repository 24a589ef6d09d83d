import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { run } from "../../src/api/run.js";
import { traceInfo } from "../../src/api/trace.js";
import { sift } from "../../src/api/trace-sieve.js";
import { replay, writeSpool } from "../../src/sweep/spool.js";
import { checkValues } from "../../src/trace/memory-image.js";
import { encodeBinary, encodeNative } from "../../src/trace/output/encode.js";
import { scratchFile, scratchFolder } from "../support/cli.js";
import { accessesOf, traceOf } from "../support/traces.js";
import { designWith } from "./records.js";

async function bytesOf(chunks) {
  const all = [];
  for await (const chunk of chunks) all.push(Buffer.from(chunk));
  return Buffer.concat(all);
}
const linesOf = async (batches) => (await bytesOf(encodeNative(batches))).toString().trimEnd().split("\n");
const reread = async (...chunks) => linesOf((await traceOf(...chunks)).batches);
const toBinary = async (lines) => bytesOf(encodeBinary((await traceOf(lines.join("\n"))).batches));

const everyField = [
  "mem 1000 00112233445566778899aabbccddeeff",
  "r 1004 4 pc=401a2c disp=4 data=77665544",
  "w 1008 2 disp=-8 data=beef core=1 hint=last,my-own",
  "b 401a30 taken=1 target=401000 gap=3",
  "i 401000 2",
  "b 401000 taken=0 target=7f0000401000 core=300",
  "r 1008 1 disp=0",
];

describe("the formats", () => {
  test("keep every field", async () => {
    expect(await reread(everyField.join("\n"))).toEqual(everyField);
    expect(await reread(await toBinary(everyField))).toEqual(everyField);
  });

  test("take fields in any order and spelling", async () => {
    expect(await reread("R 10 4 HINT=Last Data=0x1F disp=+0x10\nB 20 target=0x30\ttaken=0 # no")).toEqual([
      "r 10 4 disp=10 data=0000001f hint=last",
      "b 20 taken=0 target=30",
    ]);
  });

  test("give no record the extras of an earlier batch", async () => {
    const lines = [...Array(3000).fill(everyField[2]), ...Array(9000).fill("r 10 4"), everyField[1]];
    expect(await reread(lines.join("\n"))).toEqual(lines);
    expect(await reread(await toBinary(lines))).toEqual(lines);
  });

  test("cut a batch whose data outgrows a block", async () => {
    const lines = Array.from({ length: 1500 }, (_, at) => `w 0 400 data=${String(at).padStart(2048, "a")}`);
    expect(await reread(await toBinary(lines))).toEqual(lines);
  });

  test.each([
    ["r 0 1 data=100", /line 2: the data is "100", .* 8 bits/],
    ["r 0 1000 data=1", /line 2: .* at most 1024 bytes/],
    ["r 0 data=1 data=1", /line 2: .* each at most once/],
    ["r 0 disp=80000000", /line 2: the displacement/],
    ["r 0 hint=a,,b", /line 2: the hint/],
    ["r 0 core=a", /line 2: the core/],
    ["b 10 taken=1", /line 2: this record needs target=/],
    ["b 10 taken=2 target=0", /line 2: taken is "2"/],
    ["mem 10 123", /line 2: .* two hexadecimal digits for each byte/],
    ["mem ffffffffffffffff 1234", /line 2: .* 64-bit address/],
    ["flush data=1", /line 2: the next field/],
  ])("refuse %s", async (line, message) => {
    await expect(reread(`r 0\n${line}`)).rejects.toThrow(message);
  });

  test("answer any damaged byte with records or an input error", async () => {
    const whole = await toBinary(everyField);
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 12, max: whole.length - 1 }), fc.nat(255), async (at, byte) => {
        const damaged = Buffer.from(whole).fill(byte, at, at + 1);
        await reread(damaged).catch((error) => expect(error.name).toBe("InputError"));
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test("a sweep's spool keeps them, and its digest sees them", async () => {
    const spool = async (...chunks) => writeSpool(await traceOf(...chunks), join(scratchFolder(), "s"), 100);
    const whole = await spool(everyField.join("\n"));
    expect(await linesOf(replay(whole).batches)).toEqual(everyField);
    expect((await spool(await toBinary(everyField))).digest).toBe(whole.digest);
    expect((await spool(everyField.join("\n").replace("beef", "beee"))).digest).not.toBe(whole.digest);
  });

  test("info counts them", async () => {
    expect(await traceInfo(scratchFile("t", everyField.join("\n")))).toMatchObject({
      counts: { records: 7, branches: 2, memoryRecords: 1, gapCycles: 3 },
      fields: { pc: 1, data: 2, disp: 3, cores: 301, hints: { last: 1, "my-own": 1 } },
    });
  });
});

describe("accesses", () => {
  const text =
    "mem 0 00\nb 8 taken=1 target=0 gap=5\nw 3e c gap=1 disp=6 data=0b0a09080706050403020100 hint=x";

  test("a reference with data is one for each word, and a branch leaves its gap", async () => {
    expect(await linesOf(accessesOf(`${text}\nr 0 20`, designWith()))).toEqual([
      "w 3e 2 gap=6 disp=6 data=0100 hint=x",
      "w 40 8 disp=6 data=0908070605040302 hint=x",
      "w 48 2 disp=6 data=0b0a hint=x",
      "r 0 20",
    ]);
  });

  test("a receiver of values gets the memory too", async () => {
    expect((await linesOf(accessesOf(text, designWith(), { takesMemory: true })))[0]).toBe("mem 0 00");
  });

  test("run counts words on its fast path too, and ignores cores", async () => {
    const counts = async (trace) => (await run("l1-plain", scratchFile("t", trace))).counts;
    expect(await counts("r 0 10 data=0 core=3\nr 4 4 data=0")).toEqual(await counts("r 0 8\nr 8 8\nr 4 4"));
  });
});

describe("the check of values", () => {
  const check = async (text) => {
    const trace = await traceOf(text);
    return linesOf(checkValues(trace.batches, trace));
  };

  test.each([
    [
      "mem ffe 11223344\nr fff 2 data=3422",
      /line 2: .* contradicts itself: .* byte at 1000 is 34, .* left 33/,
    ],
    ["w 10 4 data=1\n\nr 10 1 data=2", /line 3: /],
    ["r 100000010 1 data=1\nr 10 1 data=2\nr 100000010 1 data=2", /line 3: /],
    ["w 10 1 data=1\nmem 10 02", /line 2: .* comes before the first reference/],
  ])("names the line in %j", async (text, message) => {
    await expect(check(text)).rejects.toThrow(message);
  });

  test.each(["w 10 1", "v 0 1", "v 0 0"])("allows any value after %s", async (record) => {
    expect(await check(`w 10 1 data=1\n${record}\nr 10 1 data=2`)).toHaveLength(3);
  });

  test("is a warning in info", async () => {
    const warnings = [];
    const trace = scratchFile("t", "r 0 1 data=1\nr 0 1 data=2\nr 0 1 data=3");
    await traceInfo(trace, { onWarning: (message) => warnings.push(message) });
    expect(warnings).toEqual([expect.stringMatching(/line 2: the trace contradicts itself/)]);
  });
});

describe("filter and skip", () => {
  const oneLine = { size: 16, ways: 1, lineBytes: 16 };
  const sifted = async (lines, config, skip) =>
    linesOf(sift(await traceOf(lines.join("\n")), { designs: config && [designWith(config)], skip }));

  test("a write-back carries its line, and a refill its PC", async () => {
    expect(await sifted(everyField, oneLine)).toEqual([
      everyField[0],
      "r 1000 10 gap=1 pc=401a2c",
      "w 1000 10 gap=5 data=ffeeddccbbaabeef7766554433221100",
      "i 401000 10",
      "r 1000 10",
    ]);
  });

  test("a store that is written through carries its data", async () => {
    const config = { ...oneLine, writePolicy: "write-through", writeAllocate: false };
    expect(await sifted(["w 6 4 pc=9 data=44332211 core=2"], config)).toEqual([
      "w 6 2 gap=1 pc=9 data=2211 core=2",
      "w 8 2 pc=9 data=4433 core=2",
    ]);
  });

  test("what was skipped is told as memory", async () => {
    expect(await sifted(everyField.slice(0, 3).concat("r 1000 1"), undefined, 2)).toEqual([
      "mem 1000 0011223344556677efbeaabbccddeeff",
      "r 1000 1",
    ]);
  });

  test("filter refuses a trace that contradicts itself", async () => {
    await expect(sifted(["w 0 1 data=1", "r 0 1 data=2"], oneLine)).rejects.toThrow(/line 2: .* contradicts/);
  });
});
