import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { packagePath } from "../../src/common/package.js";
import { compare, convertTrace, power, recordTrace, run, traceInfo } from "../../src/index.js";
import { cachesmith } from "../support/cli.js";
import { has } from "../support/registered.js";

const folder = mkdtempSync(join(tmpdir(), "cachesmith-test-"));
const [busy, steady, unknown] = ["busy", "steady", "unknown"].map((name) => join(folder, name));
let files = 0;
const newFile = (ending = "trace") => join(folder, `${files++}.${ending}`);
const linesOf = (path) => readFileSync(path, "latin1").trimEnd().split("\n");
const NO_COMPILER = { CC: "cx" };

beforeAll(async () => {
  const source = (name) => packagePath("test", "recorder", "programs", `${name}.c`);
  const bare = ["-static", "-nostartfiles", "-fno-stack-protector", "-fomit-frame-pointer"];
  await execa("cc", ["-O1", "-pthread", source("busy"), "-o", busy]);
  await execa("cc", ["-O1", ...bare, source("steady"), "-o", steady]);
  await execa("cc", [source("unknown"), "-o", unknown]);
});
afterAll(() => rmSync(folder, { recursive: true }));

async function record(options = {}, command = [steady]) {
  const out = newFile();
  await recordTrace(command, out, options);
  return out;
}

async function convert(trace, options) {
  const out = newFile();
  await convertTrace(trace, out, options);
  return out;
}

/** Names the first line that differs. A diff of whole traces would take minutes. */
function expectSame(one, other) {
  const at = one.findIndex((line, index) => line !== other[index]);
  expect([at, one[at], one.length]).toEqual([-1, other[at], other.length]);
}

function parse(line) {
  const [op, address, size, ...rest] = line.split(" ");
  const fields = Object.fromEntries([size, ...rest].map((field) => field.split("=")));
  return { op, address: Number.parseInt(address, 16), size, ...fields };
}

describe("a whole run with system calls, mappings, signals and threads", () => {
  let records: ReturnType<typeof parse>[];
  let reported: Record<string, { address: number; value: string }>;
  const out = newFile();

  beforeAll(async () => {
    const { stderr, status } = await cachesmith(["trace", "record", out, "--with", "values", "--", busy]);
    expect(status).toBe(0);
    records = linesOf(out).map(parse);
    const rows = stderr.split("\n").map((line) => line.split(" "));
    reported = Object.fromEntries(
      rows.map(([name, address, value]) => [name, { address: Number.parseInt(address, 16), value }]),
    );
  });

  test("never contradicts itself, and tells memory before its first use", () => {
    const memory = new Map();
    const faults = [];
    for (const [index, { op, address, size, data }] of records.entries()) {
      const bytes = op === "mem" ? Buffer.from(size, "hex") : Buffer.from(data ?? "", "hex").reverse();
      const isWhole = op === "mem" || op === "i" || bytes.length === Number.parseInt(size, 16);
      if (!isWhole || memory.has(address) === (op === "mem")) faults.push(index + 1);
      for (const [at, byte] of bytes.entries()) {
        if (op === "r" && memory.get(address + at) !== byte) faults.push(index + 1);
        memory.set(address + at, byte);
      }
    }
    expect(faults.slice(0, 5)).toEqual([]);
    expect(records.filter(({ op }) => op === "r").length).toBeGreaterThan(30_000);
  });

  test.each(
    Object.entries({
      initial: "5",
      received: "6867666564636261",
      vector: "8",
      counter: "3e8",
      mapped: "0",
      advised: "0",
      remapped: "9",
      heap: "0",
      shared: "c41d",
      signalled: "b",
    }),
  )("has the value that the program loaded: %s", (name, value) => {
    const load = records.findLast(({ op, address }) => op === "r" && address === reported[name].address);
    expect([reported[name].value, load.data]).toEqual([value, value.padStart(16, "0")]);
  });

  test("has memory as it was before a first store, and a system call's bytes as its write", () => {
    const { address } = reported.initial;
    const block = records.find((each) => each.op === "mem" && each.address === address - (address % 512));
    expect(block.size.substr(2 * (address % 512), 16)).toBe("8877665544332211");
    const first = records.find((each) => each.op !== "mem" && each.address === reported.received.address);
    expect(first).toMatchObject({ op: "w", data: "6867666564636261" });
  });

  test("has a core for each thread, whose references have its own PCs", async () => {
    const writers = records.filter(({ op, address }) => op === "w" && address === reported.counter.address);
    expect(new Set(writers.map(({ core }) => core))).toEqual(new Set(["1", "2"]));
    const lastFetch = {};
    const strays = records.filter(({ op, address, pc, core }) => {
      if (op === "i") lastFetch[core] = address.toString(16);
      return (op === "r" || op === "w") && pc !== lastFetch[core];
    });
    expect(strays.slice(0, 3)).toEqual([]);
    const onWarning = (message) => expect.fail(message);
    expect((await traceInfo(out, { onWarning })).fields.cores).toBe(3);
  });
});

test("without --with, the trace is lackey's, which is the fallback", async () => {
  const [ours, lackey] = [newFile(), newFile()];
  const first = await cachesmith(["trace", "record", ours, "--", steady], { env: { CC: "cc" } });
  const second = await cachesmith(["trace", "record", lackey, "--", steady], { env: NO_COMPILER });
  expect(first.stderr).toBe("");
  expect(second.stderr).toMatch(/cx is not on the PATH.* apt-get install gcc .* with lackey, .* no values/);
  expectSame(linesOf(ours), linesOf(lackey));
  expect(linesOf(await record({}, [busy])).filter((line) => /core=|data=|^mem|^b/.test(line))).toEqual([]);
});

test("--with needs the tool, and known names", async () => {
  const words = (extras) => ["trace", "record", newFile(), "--with", extras, "--", steady];
  expect(await cachesmith(words("values"), { env: NO_COMPILER })).toMatchObject({
    status: 3,
    stderr: expect.stringContaining("apt-get install gcc"),
  });
  expect((await cachesmith(words("values,brunches"))).stderr).toContain('not "brunches"');
});

test.each([{}, NO_COMPILER])("an instruction that valgrind cannot run is named, with %j", async (env) => {
  expect(await cachesmith(["trace", "record", newFile(), "--", unknown], { env })).toMatchObject({
    status: 3,
    stderr: expect.stringMatching(/valgrind cannot run this program: .* AVX-512.* without -march=native/),
  });
});

test("branches account for every change of flow, and a field's offset is its displacement", async () => {
  const records = linesOf(await record({ with: ["branches", "displacements"] })).map(parse);
  let [next, last] = [records[0].address, undefined];
  for (const record of records) {
    if (record.op === "i" && record.address !== next) expect.fail(`No branch leads to ${record.address}.`);
    if (record.op === "i") [next, last] = [record.address + Number.parseInt(record.size, 16), record.address];
    if (record.op === "b" && record.address !== last)
      expect.fail(`No fetch has the branch ${record.address}.`);
    if (record.taken === "1") next = Number.parseInt(record.target, 16);
  }
  expect(records.filter(({ taken }) => taken === "0").length).toBeGreaterThanOrEqual(6000);
  expect(records.filter(({ op, disp }) => op === "r" && disp === "d")).toHaveLength(6000);
});

describe("what the tool does itself is what the trace commands do", () => {
  const pair = { through: "l1-plain", fetchThrough: "l1-plain" };
  const small = { size: 192, ways: 3, lineBytes: 16 };
  const whole = {};
  const wholeWith = (extras) => {
    whole[extras.join()] ??= record({ with: extras });
    return whole[extras.join()];
  };

  test.each(
    [
      [[], { skip: 1 }],
      [[], { skip: 50_003, limit: 5000 }],
      [["branches", "displacements"], { skip: 50_003 }],
      [[], pair],
      [[], { through: small, skip: 20_000 }],
      [["values"], { ...pair, set: ["lineBytes=512", "size=4KiB"] }],
      [["values"], { through: small, fetchThrough: { ...small, ways: 1, size: 32 }, skip: 30_001 }],
      [["values"], { through: { size: 16, ways: 1, lineBytes: 16 }, limit: 20_000 }],
      [["values"], { through: { ...small, replacement: "fifo" }, skip: 30_001 }],
      [[], { only: "data", skip: 1000 }],
    ].filter(has),
  )("%j %j", async (extras, options) => {
    const expected = await convert(await wholeWith(extras), options);
    expectSame(linesOf(await record({ ...options, with: extras })), linesOf(expected));
  });

  test.each([
    [[], { limit: 10_001 }],
    [["values", "branches", "displacements"], { skip: 7 }],
    [["values"], { through: small, limit: 10_001 }],
  ])("its own blocks make the binary file: %j %j", async (extras, options) => {
    const binary = await record({ ...options, with: extras, to: "binary" });
    expectSame(linesOf(await convert(binary)), linesOf(await record({ ...options, with: extras })));
  });

  test("a plain cache is played in the tool, so only what it sends on is read", async () => {
    let read = 0;
    const lines = linesOf(await record({ ...pair, onTraceProgress: ({ records }) => (read = records) }));
    expect(read).toBe(lines.length);
  });

  test("a skip past the end says how long the program is", async () => {
    const { counts } = await traceInfo(await wholeWith([]));
    await expect(record({ skip: counts.fetches - 1, through: "l1-plain" })).rejects.toThrow(
      "nothing to record",
    );
    await expect(record({ skip: 1e9 })).rejects.toThrow(`ends after ${counts.fetches} instructions`);
  });
});

describe("a program in place of a trace", () => {
  test.runIf(has("variable-level"))("gives run and compare the figures of its file", async () => {
    const program = { command: [steady], through: "l1-plain", skip: 1000 };
    const { counts } = await run("l2-vsl", await record({ through: "l1-plain", skip: 1000 }));
    expect((await run("l2-vsl", program)).counts).toEqual(counts);
    const { designs } = await compare(["l2-plain", "l2-vsl"], [program]);
    expect(designs[1].runs[0].result.counts).toEqual(counts);
  });

  test("is recorded with its values for power", async () => {
    const { counts } = await run("l1-plain", await record({ with: ["values"] }), { limit: 20_000 });
    expect((await power("l1-plain", { command: [steady] }, { limit: 20_000 })).counts).toEqual(counts);
    expect((await run("l1-plain", { command: [steady] }, { limit: 20_000 })).counts).not.toEqual(counts);
  });

  test.each(["run l1-plain", "power l1-plain", "compare l1-plain l1-lab"].filter(has))(
    "%s ends it at the limit",
    async (start) => {
      const { stdout, status } = await cachesmith(`${start} --limit 999 --json -- sleep 1000`.split(" "));
      expect([status, stdout]).toEqual([0, expect.stringMatching(/"accesses": 999/)]);
    },
  );

  test.each(
    [
      ["run l1-plain gcc -- ls", /not both/],
      ["run l1-plain --", /Name the program/],
      ["run l1-plain gcc --skip 5", /--skip is for a program/],
      ["run l1-plain --format din -- ls", /--format is for a trace's file/],
      ["compare l1-plain l1-lab", /needs --trace, or -- PROGRAM/],
    ].filter(has),
  )("%s is refused", async (line, message) => {
    expect(await cachesmith(line.split(" "))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });

  test("the library checks its fields", async () => {
    await expect(run("l1-plain", { comand: ["ls"] })).rejects.toThrow("Did you mean command?");
    await expect(run("l1-plain", { command: "ls" })).rejects.toThrow("command must be a list");
  });
});
