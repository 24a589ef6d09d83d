import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { waveAdvice } from "../../src/cli/wave-command.js";
import { loadConfig } from "../../src/config/load.js";
import * as library from "../../src/index.js";
import { cachesmith, scratchFile, scratchFolder } from "../support/cli.js";
import { has } from "../support/registered.js";

const trace = "r 0 4\nw 4 4\nr 2000 4\nr 0 4\n";
const small = "size: 256\nways: 2\nlineBytes: 16\n";

test("the library exports only what it promises", () => {
  expect(Object.keys(library).sort()).toEqual([
    "InputError",
    "ToolError",
    "compare",
    "convertTrace",
    "cosim",
    "defineCache",
    "generate",
    "power",
    "profile",
    "recordTrace",
    "reprice",
    "run",
    "sweep",
    "traceInfo",
    "verify",
  ]);
});

test("run --json prints the result alone, with warnings apart", async () => {
  const words = ["run", "--set", "ways=1", "l1-plain", "-", "--json", "--warmup", "1", "--flush-at-end"];
  const { status, stdout, stderr } = await cachesmith(words, { input: `mode 2\n${trace}` });
  expect(status).toBe(0);
  expect(stderr).toMatch(/^warning: .*mode/);
  expect(JSON.parse(stdout)).toMatchObject({
    format: "cachesmith-result/1",
    config: { ways: 1 },
    trace: { name: "standard input", warmup: 1, flushAtEnd: true },
    counts: { accesses: 3, misses: 1, writebacks: 1 },
    pricing: { flops: "bits-written" },
  });
});

test("run's report has traffic, both kinds of energy and the caveats", async () => {
  const { stdout } = await cachesmith(["run", scratchFile("c.yaml", small), "-"], { input: trace });
  expect(stdout).toMatch(/Misses +2 +50\.0%/);
  expect(stdout).toMatch(/Memory transfers +2 +2 reads, 0 writes/);
  expect(stdout).toMatch(/Energy +dynamic +leakage/);
  expect(stdout).toContain("SRAMs of 8 × 41 and 8 × 128 bits");
  expect(stdout).toContain("Left out: wires between banks");
});

test.runIf(has("variable-level"))("compare gives standard input to every cache, beside a file", async () => {
  const words = ["compare", "l2-plain", "l2-vsl", "--trace", scratchFile("t.trace", trace), "-"];
  const { stdout } = await cachesmith(words, { input: trace });
  expect(stdout).toContain("Trace standard input (native format), 4 accesses");
  expect(stdout).toContain("Geometric mean of 2 traces");
  expect(stdout).toContain("l2-plain is split into 4 banks a way, like l2-vsl.");
  const ratios = stdout.split("\n").filter((line) => /^ {2}l2-vsl( +\d\.\d{3}){6}$/.test(line));
  expect(ratios).toEqual(Array(3).fill(ratios[0]));
});

test.runIf(has(["set-buffer", "variable-level"]))(
  "generate writes the same bytes from a preset and from the configuration that it wrote",
  async () => {
    const cwd = scratchFolder();
    await cachesmith(["generate", "l2-steered", "--set", "name=l2"], { cwd });
    await cachesmith(["generate", "rtl-out/l2/config.json", "--out", "again"], { cwd });
    const contents = (folder) =>
      Object.fromEntries(
        readdirSync(join(cwd, folder)).map((name) => [name, readFileSync(join(cwd, folder, name), "utf8")]),
      );
    expect(contents("rtl-out/l2")["files.f"]).toContain("l2.v");
    expect(contents("again")).toEqual(contents("rtl-out/l2"));
  },
);

test.runIf(has(["set-buffer", "variable-level"]))("a printed preset loads as that preset", async () => {
  const { stdout } = await cachesmith(["presets", "l2-steered"]);
  expect((await loadConfig(scratchFile("c.yaml", stdout))).config).toEqual(
    (await loadConfig("l2-steered")).config,
  );
});

test("without the tools, doctor and cosim end with status 3 and say how to install them", async () => {
  const env = { PATH: scratchFolder() };
  expect(await cachesmith(["doctor"], { env })).toMatchObject({
    status: 3,
    stdout: expect.stringContaining("install verilator"),
  });
  expect(await cachesmith(["cosim", "l1-plain", "gcc-l1"], { env })).toMatchObject({
    status: 3,
    stderr: expect.stringContaining("install verilator"),
  });
});

test.runIf(has("variable-level"))("compare --sim takes the model's figures from the RTL", async () => {
  const cwd = scratchFolder({ "a.yaml": small, "b.yaml": `${small}levels: { count: 2 }\n` });
  const words = ["compare", "a.yaml", "b.yaml", "--trace", "-"];
  const model = await cachesmith(words, { cwd, input: trace });
  const rtl = await cachesmith([...words, "--sim", "icarus"], { cwd, input: trace });
  expect(rtl.status).toBe(0);
  expect(rtl.stdout).toContain("RTL and golden model agree in Icarus");
  const figures = ({ stdout }) =>
    stdout
      .split("\n")
      .filter((line) => line.startsWith("  b.yaml"))
      .map((line) => line.replace(/ +agree$/, ""));
  expect(figures(rtl)).toHaveLength(2);
  expect(figures(rtl)).toEqual(figures(model));
});

test("a difference has status 1, its place, and a command that writes its waveform", async () => {
  const cwd = scratchFolder({ "c.yaml": small, "t.trace": trace });
  await cachesmith(["generate", "c.yaml", "--out", "rtl", "--set", "hitCycles=2"], { cwd });
  // The folder now claims the configuration that it was not built from.
  writeFileSync(join(cwd, "rtl/config.json"), JSON.stringify((await loadConfig(join(cwd, "c.yaml"))).config));
  const { status, stdout } = await cachesmith(
    ["cosim", "c.yaml", "t.trace", "--rtl", "rtl", "--sim", "icarus"],
    { cwd },
  );
  expect(status).toBe(1);
  expect(stdout).toMatch(/t\.trace, line 1 .*\n +address +0x0\n +cycle +\d+\n +expected .+\n +got .+\n/);
  const [, ...words] = stdout.split("\n").at(-1).trim().split(" ");
  expect((await cachesmith(words, { cwd })).status).toBe(1);
  expect(readFileSync(join(cwd, "difference.vcd"), "utf8")).toContain("$enddefinitions");
});

test("the waveform command keeps every option, quoted for a shell", () => {
  const options = { set: ["size=1 KiB"], limit: 9, warmup: 0, flushAtEnd: true, stall: 0.5, seed: 7 };
  expect(waveAdvice("it's.yaml", "$t", options, "icarus").split("\n  ")[1]).toBe(
    "cachesmith cosim 'it'\\''s.yaml' '$t' --set 'size=1 KiB' --flush-at-end --limit 9 --warmup 0 --stall 0.5 --seed 7 --sim icarus --wave difference.vcd",
  );
});
