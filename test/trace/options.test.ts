import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compare, convertTrace, profile, reprice, run, sweep, traceInfo } from "../../src/index.js";
import { cachesmith, scratchFile, scratchFolder } from "../support/cli.js";
import { has } from "../support/registered.js";
import { asNative } from "./records.js";

const steps = (line: (address: number) => string) =>
  Array.from({ length: 64 }, (_, index) => `${line(1_000_000_000 + 8 * index)}\n`).join("");
const decimal = steps((address) => `R ${address}`);
const narrow = ["addressBits=32"];

describe("decimal addresses", () => {
  test.each([
    ["native", (address: number) => `R ${address}`],
    ["din", (address: number) => `0 ${address}`],
    ["course", (address: number) => `l ${address} 1`],
    ["course-gaps", (address: number) => `# 0 ${address} 1`],
    ["ramulator", (address: number) => `${address} R`],
    ["dramsim", (address: number) => `${address} READ 1`],
    ["csv", (address: number) => `${address === 1e9 ? "op size address\n" : ""}r 4 ${address}`],
  ])("draw a warning in %s, and are read when asked for", async (format, line) => {
    const warning = expect.stringMatching(
      /line \d: .* 64 different ones none has a digit from a to f.*--decimal/,
    );
    expect(await asNative(steps(line))).toMatchObject({ format, notes: [warning] });
    expect(await asNative(steps(line), { decimal: true })).toMatchObject({
      format,
      notes: [],
      text: expect.stringMatching(/^r 3b9aca00 .*\|r 3b9aca08 /),
    });
  });

  test("draw none with 0x, with letters, or when they are few", async () => {
    for (const text of [
      steps((at) => `r 0x${at}`),
      steps((at) => `r ${at.toString(16)}`),
      "r 1000\nr 2000\n".repeat(99),
    ])
      expect((await asNative(text)).notes).toEqual([]);
  });

  test("take in sizes and PCs, are exact to 64 bits, and give way to 0x", async () => {
    const read = (text: string) => asNative(text, { decimal: true });
    expect((await read("w 18446744073709551600 16 pc=64\nr 0x10 0x10")).text).toBe(
      "w fffffffffffffff0 10 pc=40|r 10 10",
    );
    await expect(read("r 10\nr 1f")).rejects.toThrow(
      'line 2: the address is "1f", but should be a whole decimal',
    );
    await expect(read("r 18446744073709551616")).rejects.toThrow("at most 64 bits");
  });

  test("give the right misses, and the result says so", async () => {
    const { stdout } = await cachesmith(["run", "l1-plain", "-", "--decimal", "--json"], { input: decimal });
    expect(JSON.parse(stdout)).toMatchObject({ counts: { misses: 16 }, trace: { decimal: true } });
  });
});

describe("packed pages", () => {
  test("are offered where an address does not fit", async () => {
    await expect(run("l1-plain", "gcc-l1", { set: narrow })).rejects.toThrow(/needs 37 bits.* --pack-pages/);
    await expect(run("l1-plain", "gcc-l1", { set: ["addressBits=16"], packPages: true })).rejects.toThrow(
      "packed already",
    );
  });

  test.each(
    [
      ["l1-plain", "gcc-l1", []],
      ["l1-predicted", "gcc-l1", []],
      ["l2-vsl", "gcc", []],
    ].filter(has),
  )("leave the counts of %s as they are", async (cache, trace, set) => {
    const whole = await run(cache, trace, { set, limit: 50_000 });
    const packed = await run(cache, trace, { set: [...set, ...narrow], limit: 50_000, packPages: true });
    expect(packed).toMatchObject({ counts: whole.counts, cycles: whole.cycles, trace: { packPages: true } });
  });

  test("part a record where its pages part, and keep a fetch's PC", async () => {
    const folder = scratchFolder({ in: "r 500001000 1\ni 700000ffe 4 gap=3\nc 500001000 8\nv 0 0\n" });
    await convertTrace(join(folder, "in"), join(folder, "out"), { packPages: true });
    expect(readFileSync(join(folder, "out"), "utf8")).toBe(
      "r 1000 1\ni ffe 2 gap=3 pc=700000ffe\ni 101000 2 pc=700000ffe\nc 1000 8\nv 0 0\n",
    );
  });

  test.runIf(has(["predicted", "set-buffer"]))("reach every command that reads a trace", async () => {
    const options = { packPages: true, decimal: true };
    const folder = scratchFolder({
      in: steps((address) => `r ${address * 4096} pc=64`),
      "s.yaml":
        "base: {size: 8KiB, lineBytes: 64, ways: 2, addressBits: 32}\nvary: {ways: [2, 4]}\ntraces: [in]\npackPages: true\ndecimal: true\n",
    });
    const trace = join(folder, "in");
    const swept = await sweep(join(folder, "s.yaml"), { out: join(folder, "out"), jobs: 1 });
    expect(swept).toMatchObject({
      traces: [options],
      failed: [],
      points: [{ runs: [{ counts: { misses: 64 } }] }, {}],
    });
    const compared = await compare(["l1-plain", "l1-lab"], [trace], { ...options, set: narrow });
    expect(compared.designs[1].runs[0].result.trace).toMatchObject(options);
    expect(await traceInfo(trace, options)).toMatchObject({ trace: options, addressBits: 21 });
    const set = [...narrow, "lookup.source=hint"];
    expect(
      await profile("l1-predicted", trace, { ...options, set, out: join(folder, "h.trace") }),
    ).toMatchObject(options);
    const { stdout } = await cachesmith([
      "power",
      "l1-plain",
      trace,
      "--set",
      ...narrow,
      "--pack-pages",
      "--decimal",
    ]);
    expect(stdout).toContain("(native format, decimal, pages packed)");
  });
});

describe("--only", () => {
  test("says that it dropped cycles, in text, in JSON and when priced again", async () => {
    const words = ["run", "l1-plain", "gcc-l1", "--only", "data", "--limit", "100"];
    expect((await cachesmith(words)).stdout).toContain("--only data dropped the fetches, and their cycles");
    const { stdout } = await cachesmith([...words, "--json"]);
    expect((await reprice(scratchFile("r.json", stdout))).trace).toMatchObject({
      only: "data",
      cyclesDropped: true,
    });
  });

  test("says nothing where it left nothing out", async () => {
    const { trace } = await run("l1-plain", scratchFile("data", "r 10\n"), { only: "data" });
    expect(trace).not.toHaveProperty("cyclesDropped");
  });
});
