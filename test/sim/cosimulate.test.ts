import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Predictor } from "../../golden/predictor.js";
import { findTools, tools } from "../../sim/tools.js";
import { InputError, ToolError } from "../../src/common/errors.js";
import { scratchFile, scratchFolder } from "../support/cli.js";
import { busyTrace, cosim, editedRtl, matches } from "./support.js";

const config = { size: 64, ways: 1, lineBytes: 16, wordBytes: 4, system: { memoryCycles: 5 } };
const both = ["verilator", "icarus"];

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe("what is counted", () => {
  test("runs from cycle 0 to the last response, without the flush after the trace", async () => {
    const { activity } = await cosim(config, "w 0 4\nr 0 4 gap=2", { stall: 0 });
    // A miss of H + M + 3, the gap, a hit of H, and cycle 0 itself.
    expect(activity.cycles).toBe(9 + 2 + 1 + 1);
    expect(activity.counts).toMatchObject({ accesses: 2, misses: 1, writebacks: 0 });
  });

  test("leaves out the warm-up", async () => {
    const { activity, simulators } = await cosim(config, "r 0\nr 10\nr 0\nr 10", { stall: 0, warmup: 2 });
    expect(simulators).toEqual(matches(["icarus"]));
    expect(activity).toMatchObject({ cycles: 3, counts: { accesses: 2, misses: 0 } });
  });
});

test("a trace far longer than the pipes streams through", async () => {
  const { activity, simulators } = await cosim(config, "w 0 4\nr 40\n".repeat(15_000), {
    simulators: ["verilator"],
  });
  expect(simulators).toEqual(matches(["verilator"]));
  expect(activity.counts.writebacks).toBe(15_000);
});

test("the widest lines and words pass through the bench", async () => {
  const wide = { size: 1024, ways: 2, lineBytes: 512, wordBytes: 512, system: { memoryCycles: 1 } };
  expect((await cosim(wide, busyTrace(wide, 20))).simulators).toEqual(matches(["icarus"]));
});

test("a model and Verilog that are wrong together are caught by the flat memory", async () => {
  const { responseOf } = Predictor.prototype;
  let responses = 0;
  vi.spyOn(Predictor.prototype, "responseOf").mockImplementation(function (access) {
    const response = responseOf.call(this, access);
    // Only the second read hits, and so comes from the SRAM.
    return ++responses === 2 ? { ...response, data: [response.data[0] ^ 1] } : response;
  });
  const rtlDir = editedRtl(config, [
    "assign rdata_o = rdata_q;",
    "assign rdata_o = rdata_q ^ (BITS == 128);",
  ]);
  const { simulators } = await cosim(config, "r 0\nr 0", { rtlDir });
  expect(simulators[0].difference).toMatchObject({ what: "read data against a flat memory", access: 2 });
});

test("a bad line far into a trace is an input error", async () => {
  await expect(cosim(config, `${"r 0\n".repeat(100)}nonsense`)).rejects.toThrow(InputError);
});

describe("waveforms", () => {
  test("each simulator writes its own", async () => {
    const folder = join(scratchFolder(), "my wäves");
    const { simulators } = await cosim(config, "r 0", { simulators: both, wave: join(folder, "run.vcd") });
    expect(simulators).toEqual(matches(both));
    expect(readdirSync(folder).sort()).toEqual(["run.icarus.vcd", "run.vcd"]);
    for (const name of readdirSync(folder)) {
      expect(readFileSync(join(folder, name), "utf8")).toMatch(/req_valid_i.*\n#200\n/s);
    }
  });

  test("a place that cannot be written is an input error", async () => {
    const wave = join(scratchFile("file", ""), "run.vcd");
    await expect(cosim(config, "r 0", { wave })).rejects.toThrow(
      /run.vcd cannot be written: .* not a folder/,
    );
  });
});

describe("builds", () => {
  async function builds(cache, options) {
    const messages = [];
    const { simulators } = await cosim(cache, "r 0\nw 40", {
      ...options,
      onProgress: (text) => messages.push(text),
    });
    expect(simulators.every(({ match }) => match)).toBe(true);
    return messages.filter((text) => text.startsWith("Building")).length;
  }

  test("are reused until the Verilog changes", async () => {
    const folder = join(scratchFolder(), "my cache");
    vi.stubEnv("CACHESMITH_CACHE", folder);
    expect(await builds(config, { simulators: both })).toBe(2);
    const slowMemory = { ...config, system: { memoryCycles: 50 } };
    expect(await builds(slowMemory, { simulators: both, seed: 7, stall: 0.9 })).toBe(0);
    expect(await builds(config, { simulators: both, rtlDir: editedRtl(config) })).toBe(0);
    expect(await builds(config, { rtlDir: editedRtl(config, ["wire idle =", "wire  idle ="]) })).toBe(1);
  });

  test("can race, and leave nothing half made", async () => {
    const folder = scratchFolder();
    vi.stubEnv("CACHESMITH_CACHE", "");
    vi.stubEnv("XDG_CACHE_HOME", folder);
    await Promise.all([1, 2, 3].map(() => builds(config, {})));
    expect(readdirSync(join(folder, "cachesmith"))).toHaveLength(1);
  });

  test("say so when there is nowhere to keep them", async () => {
    vi.stubEnv("CACHESMITH_CACHE", join(scratchFile("file", ""), "cache"));
    await expect(cosim(config, "r 0")).rejects.toThrow(/Set CACHESMITH_CACHE to a writable folder/);
  });
});

describe("a folder of Verilog is an input error if it", () => {
  async function refuses(rtlDir, message) {
    const error = await cosim(config, "r 0", { rtlDir }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  }

  test("is missing", () => refuses(join(scratchFolder(), "absent"), /Cannot read files\.f in .*absent/));
  test("lists nothing", () => refuses(scratchFolder({ "files.f": "\n" }), /files\.f is empty/));
  test("lists a file that never ends", () =>
    refuses(scratchFolder({ "files.f": "/dev/zero" }), /not a regular file/));
  test("does not compile", () => refuses(editedRtl(config, ["wire idle =", "wire ="]), /does not compile/));
  test("is of another cache", () =>
    refuses(editedRtl({ ...config, name: "other" }), /another configuration/));

  test("lacks a file", () => {
    const folder = editedRtl(config);
    rmSync(join(folder, "cache.v"));
    return refuses(folder, /Cannot read cache\.v/);
  });
});

describe("tools", () => {
  const toolCount = Object.keys(tools).length;

  test("are found with their versions", async () => {
    const versions = (await findTools()).map(({ version }) => version);
    expect(versions).toEqual(Array(toolCount).fill(expect.stringMatching(/^\d+\.\d+/)));
  });

  test.each(both)("that %s lacks are named with how to install them", async (name) => {
    vi.stubEnv("PATH", scratchFolder());
    expect((await findTools()).map(({ version }) => version)).toEqual(Array(toolCount).fill(undefined));
    const error = await cosim(config, "r 0", { simulators: [name] }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ToolError);
    expect(error.message).toMatch(/Install it with: .*install/);
  });
});
