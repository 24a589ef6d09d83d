import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { toBigInt, toPieces } from "../../golden/pieces.js";
import * as estimator from "../../sim/switching/estimate.js";
import { makeValues } from "../../sim/values.js";
import { powerCommand } from "../../src/cli/commands/power.js";
import { power, reprice, run } from "../../src/index.js";
import { busyTrace } from "../sim/support.js";
import { cachesmith, scratchFile, scratchFolder } from "../support/cli.js";
import { has } from "../support/registered.js";

const small = {
  size: 256,
  ways: 4,
  lineBytes: 8,
  wordBytes: 4,
  addressBits: 16,
  system: { memoryCycles: 3 },
};
const counted = { ...small, levels: { count: 3, directory: "nod", wakeCycles: 2 } };
const buffered = {
  ...small,
  replacement: "random",
  writePolicy: "write-through",
  setBuffer: "write-through",
};
const signal = ({ signals }, wanted) => signals.find(({ name }) => name === wanted);

describe("the estimate", () => {
  test.runIf(has("variable-level"))(
    "counts the bits that change, and prices flip-flops by them",
    async () => {
      const trace = scratchFile("trace", "r 0\nr f0\nr f0\nr 0");
      const result = await power(small, trace, { data: "zeros" });
      expect(signal(result, "req_addr_i")).toEqual({
        name: "req_addr_i",
        kind: "port",
        module: "cache",
        bits: 14,
        estimated: 8,
      });
      expect(signal(result, "valid")).toMatchObject({ kind: "state", module: "u_line_state", estimated: 2 });
      expect(signal(result, "resp_rdata_o").estimated).toBe(0);
      expect(result.arrays.find(({ name }) => name === "valid")).toMatchObject({
        bitsWritten: 8,
        flips: 2,
        dynamicPj: 0.02,
      });
      expect(result.pricing.flops).toBe("flips");
      expect(result.counts).toEqual((await run(small, trace)).counts);
    },
  );

  test.each([1, 2, 8])("small integers fill the lowest of every four bytes, in words of %i", (wordBytes) => {
    const values = makeValues("small-integers", { lineBytes: 8, wordBytes }, 1);
    let lines = 0n;
    let words = 0n;
    for (let draw = 0n; draw < 200n; draw++) {
      const offset = (draw * BigInt(wordBytes)) % 8n;
      lines |= toBigInt(values.initialLine(toPieces(8n * draw)));
      words |= toBigInt(values.nextWord(Number(offset))) << (8n * offset);
    }
    expect([lines, words]).toEqual([0xff000000ffn, 0xff000000ffn]);
  });
});

describe("the measurement", () => {
  test.each(
    [
      ["NoD counters", counted, "small-integers"],
      ["a set buffer", buffered, "random"],
    ].filter(has),
  )("agrees with the estimate for a cache with %s", async (_, config, data) => {
    const result = await power(config, scratchFile("trace", busyTrace(config, 1500)), { rtl: true, data });
    expect(result.difference).toBeUndefined();
    for (const { name, kind, estimated, measured } of result.signals)
      expect(Math.abs(estimated - measured), name).toBeLessThanOrEqual(
        kind === "state" ? 0 : 0.05 * measured,
      );
    expect(signal(result, "valid").measured).toBeGreaterThan(100);
  });

  test.runIf(has(["random", "set-buffer"]))(
    "ends with status 1, and writes nothing, if the state differs by one flip",
    async () => {
      const { estimateSwitching } = estimator;
      vi.spyOn(estimator, "estimateSwitching").mockImplementation(async (...given) => {
        const estimate = await estimateSwitching(...given);
        estimate.activity.arrays.find(({ name }) => name === "valid").flips++;
        return estimate;
      });
      const printed = vi.spyOn(process.stdout, "write").mockReturnValue(true);
      vi.spyOn(process.stderr, "write").mockReturnValue(true);
      onTestFinished(() => {
        vi.restoreAllMocks();
        process.exitCode = undefined;
      });
      const saif = join(scratchFolder(), "run.saif");
      await powerCommand.run([buffered, scratchFile("trace", "r 0")], { saif });
      expect(process.exitCode).toBe(1);
      expect(printed.mock.calls.join()).toMatch(/valid\.flips[\s\S]*expected +2\s+got +1/);
      expect(existsSync(saif)).toBe(false);
    },
  );
});

describe("a saved result", () => {
  const trace = () => scratchFile("trace", busyTrace(counted, 200));
  const saved = async (simulate, file) =>
    scratchFile("run.json", JSON.stringify(await simulate(counted, file)));

  test.runIf(has("variable-level")).each([run, power])(
    "is priced as a fresh run would be",
    async (simulate) => {
      const file = trace();
      const set = ["system.technology=22nm-lstp", "system.clockMHz=400", "system.energy.flopFjPerBit=3"];
      const fresh = await simulate(counted, file, { set });
      expect(fresh).toMatchObject(await reprice(await saved(simulate, file), { set }));
      expect(fresh).toMatchObject(await reprice(await saved(simulate, file), { set, config: counted }));
    },
  );

  test.runIf(has("variable-level")).each([
    [{ set: ["system.memoryCycles=9"] }, "system.memoryCycles 3, not 9"],
    [{ set: ["levels.directory=vsl"] }, 'levels.directory "nod", not "vsl"'],
    [{ config: "l2-plain" }, "size 256, not 524288"],
  ])("refuses %j", async (options, message) => {
    await expect(reprice(await saved(run, trace()), options)).rejects.toThrow(message);
  });
});

describe("the command", () => {
  const folder = () =>
    scratchFolder({ "cache.json": JSON.stringify(small), "trace.csv": "r 0\nw 40 4", notes: "mine" });

  test("names the data, writes the exports, and prices what it saved", async () => {
    const cwd = folder();
    const words = ["power", "cache.json", "trace.csv", "--data", "small-integers"];
    const { stdout } = await cachesmith(
      [...words, "--accelergy", "out", "--mcpat", "out/m.xml", "--csv", "out/a.csv"],
      { cwd },
    );
    expect(stdout).toMatch(/Data +small-integers, seed 1[\s\S]*u_line_state[\s\S]*by bits that flip/);
    expect(readdirSync(join(cwd, "out")).sort()).toEqual([
      "ERT.yaml",
      "a.csv",
      "action_counts.yaml",
      "m.xml",
    ]);
    writeFileSync(join(cwd, "run.json"), (await cachesmith([...words, "--json"], { cwd })).stdout);
    const again = await cachesmith(
      ["power", "--result", "run.json", "--set", "system.technology=22nm-lstp"],
      { cwd },
    );
    expect(again.stdout).toMatch(/by bits that flip[\s\S]*Priced in 22nm-lstp/);
  });

  test.each([
    ["cache.json", "power needs <config> <trace>, or --result FILE"],
    ["--result run.json --limit 5", "takes no --limit"],
    ["cache.json trace.csv --result run.json", "takes no <trace>"],
  ])("refuses %s", async (words, message) => {
    expect(await cachesmith(["power", ...words.split(" ")], { cwd: folder() })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });

  test.each([
    [{ csv: "trace.csv" }, "is also an input"],
    [{ saif: "notes" }, "is not a SAIF file"],
    [{ accelergy: "notes" }, "is not a folder"],
    [{ csv: "both", mcpat: "both" }, "--mcpat writes it too"],
    [{ gates: "none.lib" }, "no such file"],
  ])("loses nothing to %j", async (names, message) => {
    const cwd = folder();
    const options = Object.fromEntries(Object.entries(names).map(([flag, name]) => [flag, join(cwd, name)]));
    await expect(power(small, join(cwd, "trace.csv"), options)).rejects.toThrow(message);
    expect(readdirSync(cwd)).toHaveLength(3);
    expect(readFileSync(join(cwd, "notes"), "utf8")).toBe("mine");
  });
});
