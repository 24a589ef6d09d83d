import { describe, expect, test } from "vitest";
import { checkValues } from "../../src/trace/memory-image.js";
import { traceOf } from "../support/traces.js";
import { asNative, collect, read } from "./records.js";

async function records(content: string[] | Buffer) {
  const { text, notes } = await asNative(Array.isArray(content) ? `${content.join("\n")}\n` : content);
  return { records: text.split("|"), notes };
}
const branches = async (content: string[] | Buffer) =>
  (await records(content)).records.filter((record) => record.startsWith("b "));

describe("Pin's values", () => {
  test("are numbers up to 8 bytes, and beyond that bytes in address order", async () => {
    const lines = [
      "0x4: W 0x10  4  0xbeef",
      "0x4: R 0x20  1  0",
      `0x4: R 0x30 10 0x1f${"ee".repeat(9)}`,
      "0x4: R 0x40 16 0x100",
    ];
    expect(await records(lines)).toEqual({
      records: [
        "w 10 4 pc=4 data=0000beef",
        "r 20 1 pc=4 data=00",
        `r 30 a pc=4 data=${"ee".repeat(9)}1f`,
        "r 40 10 pc=4",
      ],
      notes: ["trace, line 4: passed over a value that is not spelt out in full."],
    });
  });

  test("never contradict each other, though a system call wrote unseen", async () => {
    const lines = ["0x4: W 0x10 1 0x1", "0x4: R 0x10 1 0x2", "0x4: W 0x10 16 0x00", "0x4: R 0x10 1 0x3"];
    const { records: kept, notes } = await records(lines);
    expect(kept).toEqual(["w 10 1 pc=4 data=01", "r 10 1 pc=4", "w 10 10 pc=4", "r 10 1 pc=4 data=03"]);
    expect(notes?.[0]).toMatch(/line 2: .* something outside the trace has changed/);
    const trace = await traceOf(lines.join("\n"));
    expect(await collect(checkValues(trace.batches, trace))).toHaveLength(4);
  });
});

test("Spike's log gives cores, and the values that it shows", async () => {
  const { records: kept } = await records([
    "core   1: 3 0x80000000 (0x00028303) x6  0xffffff80 mem 0x00001000",
    "core   0: 3 0x80000004 (0x00b5252f) x10 0x00000001 mem 0x00002000 mem 0x00002000 0x00000003",
    "core   0: 3 0x80000008 (0x6108) c768_mstatus 0x00006000 f10 0xffffffff3f800000 mem 0x00003000",
    "core   0: 3 0x8000000a (0x0002a003) mem 0x00004000",
  ]);
  expect(kept.filter((record) => !record.startsWith("i ") || record.includes("core"))).toEqual([
    "i 80000000 4 core=1",
    "r 1000 1 pc=80000000 data=80 core=1",
    "r 2000 4 pc=80000004 data=00000001",
    "w 2000 4 pc=80000004 data=00000003",
    "r 3000 4 pc=80000008 data=3f800000",
    "r 4000 4 pc=8000000a",
  ]);
});

describe.each([
  [64, 12],
  [96, 14],
])("ChampSim's records of %i bytes", (recordBytes, sources) => {
  function instruction(ip: number, flags: number[] = [], written: number[] = [], reads: number[] = []) {
    const record = Buffer.alloc(recordBytes);
    record.writeUInt32LE(ip);
    record.set(flags, 8);
    record.set(written, 10);
    record.set(reads, sources);
    return record;
  }

  test("give branches, with calls and returns that have no flag", async () => {
    const file = Buffer.concat([
      instruction(0x400, [1, 0], [26], [26, 25]),
      instruction(0x402, [1, 1], [26], [26, 25]),
      instruction(0x500, [0, 0], [26, 6], [26, 6]),
      instruction(0x600, [0, 0], [3], [26]),
      instruction(0x604, [0, 0], [6, 26], [6]),
      instruction(0x505, [1, 1], [26], [3]),
    ]);
    expect(await branches(file)).toEqual([
      "b 400 taken=0 target=0",
      "b 402 taken=1 target=500",
      "b 500 taken=1 target=600",
      "b 604 taken=1 target=505",
      "b 505 taken=1 target=0",
    ]);
  });

  test("keep a branch that ends a batch", async () => {
    const file = Buffer.concat(
      Array.from({ length: 3000 }, (_, index) => instruction(0x1000 + 64 * index, [1, 1])),
    );
    const kept = (await read(file)).filter(({ op }) => op === "Branch");
    expect(kept).toHaveLength(3000);
    expect(
      kept
        .slice(0, -1)
        .every(({ pc, address }, index) => address === pc + 64n && kept[index].line === index + 1),
    ).toBe(true);
  });
});

describe("the view tool's text", () => {
  const fetch = (thread: number, address: string, text: string) =>
    `1 1: W0.T${thread} ifetch 2 byte(s) @ 0x${address} ${text}`;

  test.each([
    ["75 57   jnz    $0x0000000000400059 (untaken)", "402", "taken=0 target=400059"],
    ["75 57   jnz    $0x0000000000400059 (taken)", "900", "taken=1 target=400059"],
    ["75 57   jnz    $0x0000000000400059", "400059", "taken=1 target=400059"],
    ["eb 00   jmp    $0x0000000000000402", "402", "taken=1 target=402"],
    ["c3      ret (target 0x700)", "900", "taken=1 target=700"],
    ["f3 c3   rep ret", "900", "taken=1 target=900"],
    ["ff d0   call   %rax", "900", "taken=1 target=900"],
    [" 54000041   b.ne   $0x0000000000000408", "402", "taken=0 target=408"],
    ["00002200          branch  (taken)", "900", "taken=1 target=900"],
    ["untaken conditional jump", "402", "taken=0 target=0"],
    ["conditional jump", "900", "taken=1 target=900"],
    ["indirect call", "900", "taken=1 target=900"],
    ["non-branch", "900", undefined],
    ["88 d8   mov    al, bl", "402", undefined],
  ])("gives the branch in %j", async (text, next, fields) => {
    expect(await branches([fetch(7, "400", text), fetch(7, next, "90 nop")])).toEqual(
      fields ? [`b 400 ${fields}`] : [],
    );
  });

  test("gives threads as cores, and follows each thread's own branches", async () => {
    const lines = [
      fetch(90, "400", "call"),
      "2 1: W0.T90 write 8 byte(s) @ 0x7f00 by PC 0x400",
      fetch(12, "800", "ret (target 0x20)"),
      "3 2: W0.T12 read 8 byte(s) @ 0x6f00 by PC 0x800",
      fetch(90, "500", "non-branch"),
    ];
    expect((await records(lines)).records).toEqual([
      "i 400 2",
      "w 7f00 8 pc=400",
      "i 800 2 core=1",
      "r 6f00 8 pc=800 core=1",
      "b 400 taken=1 target=500",
      "i 500 2",
      "b 800 taken=1 target=20 core=1",
    ]);
  });
});
