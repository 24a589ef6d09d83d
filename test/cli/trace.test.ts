import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { run } from "../../src/api/run.js";
import { progressLine } from "../../src/cli/progress.js";
import { cachesmith, cliPath, scratchFile, scratchFolder } from "../support/cli.js";

const cache = { size: 4096, ways: 2, lineBytes: 64, addressBits: 48 };
const runOn = (text: string | Buffer, config = {}, options = {}) =>
  run({ ...cache, ...config }, scratchFile("t", text), options);

describe("answers that other simulators have got wrong", () => {
  const top = "r ffffffffffffffc0\n".repeat(2);

  test.each([
    ["r f\nr 10000000f", {}, {}, { misses: 2 }],
    [top, { addressBits: 64 }, {}, { accesses: 2, misses: 1 }],
    ["r 3e 4", {}, {}, { accesses: 2 }],
    ["r 0", {}, {}, { misses: 1 }],
    ["r 0", { size: "48KiB", ways: 3 }, {}, { accesses: 1 }],
    ["r 0", {}, { limit: 10 }, { accesses: 1 }],
    ["w 2000 10\nw 2031 10", {}, {}, { accesses: 3 }],
  ])("%j with %j and %j", async (text, config, options, counts) => {
    expect((await runOn(text, config, options)).counts).toMatchObject(counts);
  });

  test("a wide address and an odd size are refused", async () => {
    await expect(runOn(top)).rejects.toThrow(/line 1: .* 64 bits/);
    await expect(runOn("r 0", { size: "40KiB", ways: 4 })).rejects.toThrow(/32 ?KiB.*64 ?KiB/);
  });

  test("a warm-up is left out of counts, cycles and energy", async () => {
    const [two, three] = await Promise.all([2, 3].map((warmup) => runOn("r 0\n".repeat(5), {}, { warmup })));
    expect([two.counts, three.counts]).toMatchObject([{ accesses: 3, misses: 0 }, { accesses: 2 }]);
    expect([two.cycles, three.cycles]).toEqual([4, 3]);
    expect(two.energy.dynamicPj / three.energy.dynamicPj).toBeCloseTo(1.5);
  });

  test("a .tar.xz is called a tar file", async () => {
    await expect(
      runOn(execFileSync("tar", ["-cJf", "-", "-C", scratchFolder({ t: "r 0" }), "t"])),
    ).rejects.toThrow("is a tar file");
  });

  test("half a gzip file gives no result", async () => {
    const packed = gzipSync(Array.from({ length: 50_000 }, (_, index) => `r ${index}\n`).join(""));
    const half = scratchFile("t.gz", packed.subarray(0, packed.length / 2));
    expect(await cachesmith(["run", "l1-plain", half])).toMatchObject({ status: 2, stdout: "" });
  });
});

describe("the trace commands", () => {
  test("info counts a converted trace", async () => {
    const cwd = scratchFolder({ in: "r 3e 4\nw 100000000 8 gap=5\nflush\n" });
    await cachesmith(["trace", "convert", "in", "out.cst.gz"], { cwd });
    expect(
      JSON.parse((await cachesmith(["trace", "info", "out.cst.gz", "--json"], { cwd })).stdout),
    ).toMatchObject({
      trace: { format: "binary" },
      counts: { records: 3, reads: 1, writes: 1, flushes: 1, gapCycles: 5 },
      footprint: { bytes: 192 },
      addressBits: 33,
    });
  });

  test("convert spares its input, and the old output when it fails", async () => {
    const cwd = scratchFolder({ in: "r 0\nbad\n", out: "r 1\n" });
    expect((await cachesmith(["trace", "convert", "in", "./in"], { cwd })).stderr).toContain("also an input");
    expect((await cachesmith(["trace", "convert", "in", "out"], { cwd })).stderr).toContain("line 2");
    expect(readdirSync(cwd).map((name) => readFileSync(join(cwd, name), "utf8"))).toEqual([
      "r 0\nbad\n",
      "r 1\n",
    ]);
  });

  test("filter warms a split pair, then sends each write-back before its read", async () => {
    const input = "i 1000 4\nw 1000 8\ni 1004 4\ni 1008 4\nr 9008 8\ni 103e 4\nr 1000 8\ni 2000 4";
    const flags =
      "--through l1-plain --fetch-through l1-plain --set ways=1 --set lineBytes=64 --skip 1 --limit 4";
    const { stdout } = await cachesmith(["trace", "filter", "-", "-", ...flags.split(" ")], { input });
    expect(stdout.split("\n")).toEqual(["w 1000 40 gap=2", "r 9000 40", "i 1040 40 gap=1", "r 1000 40"]);
  });

  test("record stops an endless program at the limit, and names a missing one", async () => {
    const { stdout } = await cachesmith(["trace", "record", "-", "--limit", "5000", "--", "sleep", "1000"]);
    expect(stdout.split("\n")).toHaveLength(5000);
    expect((await cachesmith("trace record - --limit 1 -- sleep 1000".split(" "))).stdout).toMatch(
      /^i \w+ \w+$/,
    );
    expect(await cachesmith(["trace", "record", "-", "--", "./missing"])).toMatchObject({ status: 2 });
  });

  test("record leaves nothing after Ctrl-C", async () => {
    const cwd = scratchFolder();
    const words = ["trace", "record", "out", "--", "sh", "-c", "echo started; sleep 1000 & wait"];
    const recorder = execa(process.execPath, [cliPath, ...words], {
      cwd,
      env: { TMPDIR: cwd },
      reject: false,
    });
    recorder.stderr.once("data", () => recorder.kill("SIGINT"));
    // This waits for every process that holds the recorder's standard error.
    expect((await recorder).signal).toBe("SIGINT");
    expect(readdirSync(cwd)).toEqual([]);
  });

  test("the progress bar gives the rate and the time left", () => {
    expect(progressLine({ name: "t", records: 60_000, bytes: 1, totalBytes: 4 }, 30)).toBe(
      "[#####---------------] 25% 1:30 left, 60,000 records, 2,000 a second",
    );
  });
});
