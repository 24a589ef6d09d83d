import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { packagePath } from "../../src/common/package.js";
import { has } from "../support/registered.js";

const installTimeout = 480_000;
const small = ["--set", "size=1KiB", "--limit", "300"];

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
}

/** A folder's time also shows a file that came and went. */
function stampsIn(folder: string): string[] {
  return [".", ...filesIn(folder)].map((name) => `${name} ${statSync(join(folder, name)).mtimeMs}`);
}

/**
 * Declares the tests of the package as a user gets it. Every folder has a space in its name.
 * `prepare` is given a scratch folder, and gives what `npm install` is to take.
 */
export function testInstalled(prepare: (scratch: string) => Promise<string>): void {
  const root = mkdtempSync(join(tmpdir(), "cachesmith package "));
  const [scratch, project, work, builds, temporary] = [
    "made from",
    "my project",
    "my project/work here",
    "build cache",
    "temporary files",
  ].map((name) => join(root, name));
  const installed = join(project, "node_modules", "cachesmith");
  const inWork = execa({ cwd: work, stdin: "ignore", env: { CACHESMITH_CACHE: builds, TMPDIR: temporary } });
  const read = (name: string): string => readFileSync(join(work, name), "utf8");
  let stamps: string[];

  /** With `--no`, npx fails where it would fetch a package of this name. */
  async function cachesmith(...words: string[]) {
    return JSON.parse((await inWork("npx", ["--no", "--", "cachesmith", ...words, "--json"])).stdout);
  }

  beforeAll(async () => {
    for (const folder of [scratch, work, temporary]) mkdirSync(folder, { recursive: true });
    writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }\n');
    const source = await prepare(scratch);
    await execa("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", source], { cwd: project });
    rmSync(scratch, { recursive: true });
    stamps = stampsIn(installed);
  }, installTimeout);

  afterEach(() => expect(stampsIn(installed), "nothing is written inside the package").toEqual(stamps));
  afterAll(() => rmSync(root, { recursive: true, force: true }));

  test("it holds what runs, and nothing that only checks it", () => {
    const files = filesIn(installed);
    for (const folder of ["templates", "sim/bench", "data", "traces"])
      expect(filesIn(join(installed, folder))).toEqual(filesIn(packagePath(folder)));
    for (const file of [
      "LICENSE",
      "dist/command/LICENSES.txt",
      "sim/switching/probe.cpp",
      "docs/commands.md",
    ])
      expect(files).toContain(file);
    const unwanted = /^(dist\/)?(verify|test|bench|scripts|rtl-out)\b|(?<!\.d)\.ts$/;
    expect(files.filter((name) => !name.startsWith("node_modules") && unwanted.test(name))).toEqual([]);
  });

  test.runIf(has(["set-buffer", "variable-level"]))("generate writes the committed example", async () => {
    const { files } = await cachesmith("generate", "l2-steered", "--out", "my rtl");
    expect(files.length).toBeGreaterThan(10);
    for (const name of filesIn(packagePath("rtl-out", "l2-steered")))
      expect(read(join("my rtl", name))).toBe(
        readFileSync(packagePath("rtl-out", "l2-steered", name), "utf8"),
      );
  });

  test.runIf(has("set-buffer"))("both simulators agree with run", async () => {
    const modelled = await cachesmith("run", "l1-lab", "gcc-l1", ...small);
    const measured = await cachesmith("cosim", "l1-lab", "gcc-l1", ...small, "--sim", "both");
    expect(modelled.counts.accesses).toBe(300);
    expect(measured).toMatchObject({
      cycles: modelled.cycles,
      counts: modelled.counts,
      simulators: [
        { name: "verilator", match: true },
        { name: "icarus", match: true },
      ],
    });
    expect(filesIn(builds).join()).toContain("runtime.o");
  });

  test.runIf(has("set-buffer"))("power measures the Verilog", async () => {
    const { signals } = await cachesmith(
      "power",
      "l1-lab",
      "gcc-l1",
      ...small,
      "--rtl",
      "--saif",
      "my run.saif",
    );
    const state: { estimated: number; measured: number }[] = signals.filter(
      ({ kind }: { kind: string }) => kind === "state",
    );
    expect(state.some(({ measured }) => measured > 0)).toBe(true);
    expect(state.map(({ measured }) => measured)).toEqual(state.map(({ estimated }) => estimated));
    expect(read("my run.saif")).toContain("(SAIFILE");
  });

  test("compare draws its page, for a cache in TypeScript and one in JSON", async () => {
    const cache = JSON.stringify({ size: "1KiB", ways: 2, lineBytes: 32 });
    writeFileSync(join(work, "a cache.json"), cache);
    writeFileSync(
      join(work, "a cache.ts"),
      `import { defineCache } from "cachesmith";\nexport default defineCache(${cache});\n`,
    );
    const words = [
      "a cache.json",
      "a cache.ts",
      "--trace",
      "gcc-l1",
      "--limit",
      "300",
      "--html",
      "my page.html",
    ];
    const { designs } = await cachesmith("compare", ...words);
    expect(designs.at(-1).geometricMean.energy).toBe(1);
    expect(read("my page.html")).toContain("<svg");
  });

  test("a sweep runs in its workers", async () => {
    writeFileSync(
      join(work, "my sweep.yaml"),
      "base: l1-plain\ntraces: [gcc-l1]\nlimit: 300\nvary: { ways: [2, 4] }\n",
    );
    const { points, failed } = await cachesmith("sweep", "my sweep.yaml", "--jobs", "2");
    expect({ points: points.length, failed }).toEqual({ points: 2, failed: [] });
    expect(existsSync(join(work, "sweep-out", "my sweep", "best.yaml"))).toBe(true);
  });

  test.each([
    ["beside it", "my policy"],
    ["where it is not installed", join(root, "elsewhere")],
  ])("a new technique %s passes cosim, a sweep and its own test", async (_, folder) => {
    await cachesmith("new", "technique", "next-way", "--out", folder);
    const cache = join(folder, "cache.yaml");
    const { simulators, counts } = await cachesmith("cosim", cache, "gcc-l1");
    expect([simulators[0].match, counts.nextWayVictims > 0]).toEqual([true, true]);
    const sweep = { base: cache, traces: ["gcc-l1"], limit: 300, vary: { hitsProtect: [true, false] } };
    writeFileSync(join(work, "policy.yaml"), JSON.stringify(sweep));
    expect((await cachesmith("sweep", "policy.yaml")).points).toHaveLength(2);
    const { stdout } = await inWork(process.execPath, [
      "--test",
      "--test-reporter=tap",
      join(folder, "test.mjs"),
    ]);
    expect(stdout).toContain("# pass 2");
  });

  test("a TypeScript program type-checks against it, and runs", async () => {
    writeFileSync(join(work, "consumer.ts"), readFileSync(packagePath("test", "package", "consumer.ts")));
    const tsc = packagePath("node_modules", ".bin", "tsc");
    await inWork(tsc, ["--strict", "--module", "nodenext", "--target", "es2022", "consumer.ts"]);
    const { stdout } = await inWork(process.execPath, ["consumer.js"]);
    expect(JSON.parse(stdout)).toEqual({
      accesses: 200,
      missesOfCopy: JSON.parse(stdout).misses,
      misses: expect.any(Number),
      copiedFormat: "binary",
      refusal: expect.stringContaining("ways: must be a whole number"),
      schema: expect.stringMatching(/cachesmith\/config\.schema\.json$/),
      innards: "ERR_PACKAGE_PATH_NOT_EXPORTED",
    });
    expect(existsSync(new URL(JSON.parse(stdout).schema))).toBe(true);
  });
}
