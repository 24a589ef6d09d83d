// Lines as each release of the writing programs prints them. docs/trace-formats.md lists the releases.
import { describe, expect, test } from "vitest";
import { asNative, read } from "./records.js";

const references = async (lines: string[], options = {}) => {
  const { text, ...rest } = await asNative(`${lines.join("\n")}\n`, options);
  const plain = text.replace(/ (data|core)=\w+/g, "").split("|");
  return { ...rest, records: plain.filter((record) => !record.startsWith("b ")) };
};

describe("DynamoRIO's view tool", () => {
  test("today", async () => {
    const { records, notes } = await references([
      "Output format:",
      "<--record#-> <--instr#->: <Wrkld.Tid> <record details>",
      "------------------------------------------------------------",
      "           1           0:       W0.T7 <marker: version 7>",
      "<marker: window 0>",
      "           2           0:     W-1.T-1 <marker: core is idle>",
      "           3           0:       W0.T7 <marker: skipped memref 0x10",
      "          10           1:       W0.T7 ifetch       2 byte(s) @ 0x0000000000401000 f3 a4    rep movsb",
      "          11           1:       W0.T7 non-fetched  2 byte(s) @ 0x0000000000401000 f3 a4    rep movsb",
      "          12           1:       W0.T7 read         1 byte(s) @ 0x0000000000002000 by PC 0x0000000000401000",
      "          13           2:       W0.T7 ifetch       9 byte(s) @ 0x0000000000401002 66 0f 1f 84 00 00 00 nop",
      "          13           2:       W0.T7                                             00 00",
      "          14           2:       W0.T7 pref-r-L1-NT64 byte(s) @ 0x0000000000002000 by PC 0x0000000000401002",
      "          15           2:       W0.T7 dflush       0 byte(s) @ 0x0000000000002000 by PC 0x0000000000401002",
      "          16           2:       W0.T7 write       512 byte(s) @ 0x0000000000003000 by PC 0x0000000000401002",
      "          17           2:       W0.T7 <entry type 44>",
      "          18           2:       W0.T7 <thread W0.T7 exited>",
      "View tool results:",
      "              3 : total instructions",
    ]);
    expect(records).toEqual(["i 401000 2", "r 2000 1 pc=401000", "i 401002 9", "w 3000 200 pc=401002"]);
    expect(notes).toHaveLength(3);
  });

  test("when it called every turn of a string instruction a fetch", async () => {
    const { records } = await references([
      "       10: T7 ifetch 2 byte(s) @ 0x0000000000401000 f3 a4                rep movsb",
      "       11: T7 ifetch 2 byte(s) @ 0x0000000000401000 f3 a4                rep movsb",
      "       12: T7 ifetch 2 byte(s) @ 0x0000000000401002 non-branch",
      "       13: T7 ifetch 2 byte(s) @ 0x0000000000401002 non-fetched instruction",
    ]);
    expect(records).toEqual(["i 401000 2", "i 401002 2"]);
  });

  test.each(["T7 ", "        9: T7 "])("9.0, with the prefix %j", async (prefix) => {
    const lines = [
      "<marker: tid 7 on core 1>",
      "  0x0000000000401000  48 c7 05 10 00 00 00 movq   $0x00000001, 0x10(%rax)",
      "                      01 00 00 00",
      "    write 8 byte(s) @ 0x2010",
      "  0x000000000040100b  d8 c1                fadd   %st1, %st0",
      "  0x000000000040100d  48 8b 1d 8e 40 01 00 mov    0x10(%rax), %rbx",
      "    read  8 byte(s) @ 0x2010",
      "  0x0000000000401014  48 c7 c0 0f 00 00 00 mov    $0x0000000f, %rax",
    ].map((line) => prefix + line);
    expect(await references(lines)).toMatchObject({
      notes: [],
      records: [
        "i 401000 b",
        "w 2010 8 pc=401000",
        "i 40100b 2",
        "i 40100d 7",
        "r 2010 8 pc=40100d",
        "i 401014 7",
      ],
    });
    expect((await read(lines.join("\n"))).map(({ line }) => line)).toEqual([2, 4, 5, 6, 7, 8]);
  });

  test("8.0, which has only instructions", async () => {
    const { records, notes } = await references([
      "<marker: timestamp 13218166936578899>",
      "  0x0000000000400100  d2800000   movz   $0x0000 lsl $0x00 -> %x0",
      "  0x00400104  f000 f800  mov    r0",
      "  0x00400108  4608       mov    r0",
    ]);
    expect(records).toEqual(["i 400100 4", "i 400104 4", "i 400108 2"]);
    expect(notes).toEqual([expect.stringMatching(/line 2: .* no reads or writes/)]);
  });
});

describe("Spike", () => {
  const sizes = async (line: string) =>
    (await read(line)).filter(({ op }) => op === "Read" || op === "Write").map(({ size }) => size);

  test.each([
    ["an indexed load", "(0x06250207) e32 m1 l2 v4 0x1 mem 0x80001000 mem 0x80001004", [4, 4]],
    ["an ordered one with wide indices", "(0x0e257207) e16 mf2 l1 v4  0x1 mem 0x80001000", [2]],
    ["a unit-stride load", "(0x02050207) e32 m1 l1 v4  0x1 mem 0x80001000", [1]],
    ["a byte that 1.1 stores", "(0x00a28023) mem 0x80001000 0x5", [1]],
    ["an atomic", "(0x00b5252f) x10 0x00000001 mem 0x80001000 mem 0x80001000 0x00000002", [4, 4]],
    ["c.flw", "(0x6108) f10 0xffffffff00000000 mem 0x80001000", [4]],
    ["c.ld of a pair", "(0x6108) x10 0x00000000 x11 0x00000000 mem 0x80001000", [8]],
  ])("sizes %s", async (_, commit, expected) => {
    expect(await sizes(`core   0: 3 0x80000000 ${commit}`)).toEqual(expected);
  });

  test("reads the long line of a wide vector", async () => {
    const stores = Array.from(
      { length: 2048 },
      (_, at) => ` mem 0x${(0x80001000 + at).toString(16).padStart(16, "0")} 0x00`,
    );
    const line = `core   0: 3 0x0000000080000000 (0x02050027)${stores.join("")}\n`;
    expect(await sizes(line.repeat(5))).toHaveLength(5 * 2048);
  });

  test.each(["(0x0002a303) x 6 0x00000007", "(0x0062a023)", "(0x4108) x10 0x00000007", "(0xc02a)"])(
    "warns of the reference that an old log lacks in %s",
    async (commit) => {
      const { notes } = await references([`3 0x80000000 ${commit}`]);
      expect(notes).toEqual([expect.stringMatching(/line 1: .* load or store that has no mem field/)]);
    },
  );

  test("has no warning for a failed sc, an empty vector or arithmetic", async () => {
    const commits = [
      "(0x18b5252f) x10 0x00000001",
      "(0x02050207) e8 m1 l0",
      "(0x00000297) x5  0x1",
      "(0x852e) x10 0x1",
    ];
    expect((await references(commits.map((commit) => `core   0: 3 0x80000000 ${commit}`))).notes).toEqual([]);
  });

  test("passes over a trigger", async () => {
    const { records } = await references(["core   0: trigger action 1", "core   0: 3 0x80000000 (0x0001)"]);
    expect(records).toEqual(["i 80000000 2"]);
  });
});

describe("ChampSim", () => {
  function trace(count: number, recordBytes: number, load: number, loads: number) {
    const file = Buffer.alloc(count * recordBytes);
    for (let index = 0; index < count; index++) {
      file.writeBigUInt64LE(BigInt(0x400000 + 4 * index), index * recordBytes);
      for (let slot = 0; slot < loads; slot++)
        file.writeBigUInt64LE(BigInt(0x10000 * (index + slot + 1)), index * recordBytes + load + 8 * slot);
    }
    return file;
  }

  test.each([
    ["champsim", 600, 64, 32, 1],
    ["champsim", 3, 64, 32, 1],
    ["champsim-cloudsuite", 400, 96, 56, 2],
  ])(
    "is %s in %i records that are a whole number of the other kind",
    async (format, count, bytes, load, loads) => {
      const file = trace(count, bytes, load, loads);
      expect((await asNative(file)).format).toBe(format);
      expect(await read(file)).toHaveLength(count * (1 + loads));
    },
  );
});

test.each([
  ["din", ["0x2 400000", "00 1000", "01 2000"], ["i 400000 4", "r 1000 4", "w 2000 4"]],
  ["lackey", ["SB 00400100", "I  00400100,3", "--12-- a note"], ["i 400100 3"]],
  [
    "pin",
    ["0x40: R (nil)", "0x44: R     0x10  0 ", `0x48: W 0x20 2696 0x${"ab".repeat(2696)}`],
    ["r 0 1 pc=40", "w 20 a88 pc=48"],
  ],
  [
    "gem5",
    [
      "Parsing packet header",
      "Object id: system.monitor",
      "Master id 0: writebacks",
      "3,r,64,4,0,500,",
      ",,,",
      "Parsed packets: 1",
    ],
    ["r 40 4"],
  ],
  ["dramsim", ["0x1000 read", "0x2000 write"], ["r 1000 1", "w 2000 1"]],
  [
    "ramulator-cpu",
    ["3 20734016", "8 20841280 20841280"],
    ["r 13c6040 1 gap=3", "r 13e0340 1 gap=8", "w 13e0340 1"],
  ],
])("%s has its writer's rarer lines", async (format, lines, records) => {
  expect(await references(lines)).toMatchObject({ format, records });
});

describe("two small numbers a line", () => {
  const work = ["0 0x1000", "2 0x10", "1 0x1000", "2 0x5"];

  test("draw a warning where label 2 looks like cycles", async () => {
    expect((await references(work)).notes).toEqual([expect.stringMatching(/line 2: .*--format coherence/)]);
  });

  test.each([
    ["2 0", "0 1000", "2 4", "1 1000", "2 8", "2 c"],
    ["2 400100", "0 1000", "2 400200"],
  ])("draw none for code: %s", async (...lines) => {
    expect((await references(lines)).notes).toEqual([]);
  });

  test("are gaps in the coherence format", async () => {
    expect(await references(["2 0x1", "2 0x2", ...work], { format: "coherence" })).toMatchObject({
      records: ["r 1000 1 gap=3", "w 1000 1 gap=16"],
      notes: ["trace, line 6: passed over 5 cycles of work, which no reference follows."],
    });
  });

  test("are refused where they may be din or Ramulator's", async () => {
    await expect(references(["3 20734016", "1 20846400"])).rejects.toThrow(
      /--format din .* or --format ramulator-cpu/,
    );
  });

  test("stay a comment above native records", async () => {
    expect(await references(["# 0 100 1", "r 10"])).toMatchObject({ format: "native", records: ["r 10 1"] });
  });
});
