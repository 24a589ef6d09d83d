import { Readable } from "node:stream";
import fc from "fast-check";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { TestBench } from "../../golden/bench/test-bench.js";
import { runModel } from "../../golden/run.js";
import type { Design } from "../../src/config/design.js";
import { presets } from "../../src/config/presets.js";
import { Op } from "../../src/trace/batch.js";
import { MAX_GAP } from "../../src/trace/trace.js";
import { configs, keysOf, runs, type TraceRecord, textOf } from "../support/arbitraries.js";
import { has } from "../support/registered.js";
import { accessesOf } from "../support/traces.js";
import { arraysByName, batchOf, designOf, predictorOf, runRecords, stepsOf } from "./support.js";

const plain = { size: 2048, ways: 4, lineBytes: 32, system: { memoryCycles: 10 } };

/** Like a program: most references stay near a recent one, and commands and long pauses are rare. */
function programLike({ config, lineBytes }: Design, length: number, restCycles: number): TraceRecord[] {
  const draws = fc.sample(fc.noBias(fc.nat()), { seed: 7, numRuns: 4 * length });
  const draw = (below: number) => (draws.pop() ?? 0) % below;
  // One stream runs over into the upper half of the address.
  const streams = [0x1000, 2 ** 32 - lineBytes, 2 ** 40];
  return Array.from({ length }, () => {
    const [kind, stream, step, size] = [draw(4000), draw(streams.length), draw(600), 1 + draw(12)];
    streams[stream] += step < 8 ? ((step - 3) * config.size) / 8 : (step % 9) - 3;
    streams[stream] = Math.abs(streams[stream]);
    const address = BigInt(streams[stream]);
    if (kind === 0) return { op: Op.Flush, gap: 2 };
    if (kind < 4) return { op: kind === 1 ? Op.Invalidate : Op.CopyBack, address, size: 1, gap: 0 };
    const gap = kind < 7 ? restCycles : Number(kind % 16 === 0) * 3;
    if (kind % 50 === 0) return { op: Op.Write, address: address + 64n * 1024n, size: 3 * lineBytes, gap };
    return { op: [Op.Fetch, Op.Read, Op.Write][kind % 3], address, size, gap };
  });
}

/** Checks that `run` counts as the Predictor does. Returns the share of the accesses that it left to the core. */
async function shareOfCore(design: Design, text: string) {
  const predictor = predictorOf(design);
  for (const step of await stepsOf(text, design)) predictor.step(step);
  const core = vi.spyOn(TestBench.prototype, "access");
  onTestFinished(() => core.mockRestore());
  const activity = await runModel(design, accessesOf(text, design, { takesUnsplit: true }));
  expect(activity).toEqual(predictor.mark());
  // The spare model, on which costs are measured, comes first.
  const [spare] = core.mock.contexts;
  return core.mock.contexts.filter((bench) => bench !== spare).length / activity.counts.accesses;
}

describe("on a long trace, the fast path counts as the whole model does", () => {
  const banks = (keys: object) => ({ retention: { kind: "banks", ...keys } });
  const caches: [string, object, number][] = [
    ["plain", {}, 0.005],
    ["direct-mapped", { ways: 1 }, 0.005],
    ["of 3 ways", { size: 1536, ways: 3 }, 0.005],
    ["of 32 ways", { ways: 32 }, 0.005],
    ["slower than its memory", { hitCycles: 12 }, 0.005],
    [
      "with more sets than the kernel has rows",
      { size: "256KiB", ways: 2, lineBytes: 8, wordBytes: 2 },
      0.005,
    ],
    ["whose writes can fill a line", { wordBytes: 32 }, 0.005],
    ["fifo", { replacement: "fifo" }, 0.005],
    ...["plru", "random"].map((replacement) => [replacement, { replacement }, 0.2]),
    ...["phased", "predicted", "partial-tag"].map((kind) => [
      `with a ${kind} lookup`,
      { lookup: { kind } },
      0.3,
    ]),
    ["with a sequential lookup", { lookup: { kind: "sequential", placement: "promote" } }, 0.3],
    ["that wakes ahead", { retention: { kind: "drowsy", window: 5000, wakeAhead: "next-line" } }, 0.5],
    ["without write-allocate", { writeAllocate: false }, 0.3],
    ["on AXI4", { memoryPort: "axi4", busBytes: 8 }, 0.005],
    ["write-through", { writePolicy: "write-through" }, 0.005],
    ["in banks", { banks: 4 }, 0.005],
    ["with a write-through buffer", { setBuffer: "write-through", hitCycles: 3 }, 0.2],
    ["with a write-back buffer", { setBuffer: "write-back", hitCycles: 3 }, 0.8],
    ["drowsy", { retention: { kind: "drowsy", window: 500 } }, 0.3],
    [
      "with drowsy tags",
      { retention: { kind: "drowsy", window: 500, tags: "drowsy", policy: "noaccess" } },
      0.3,
    ],
    ["with decay", { retention: { kind: "decay", window: 400 } }, 0.3],
    ["with active banks", banks({ banks: 8, wakeCycles: 5 }), 0.2],
    ["with the most active banks", { size: "32KiB", ...banks({ banks: 256, successors: 8 }) }, 0.2],
    ["with active banks in SRAM banks", { banks: 2, ...banks({ banks: 4 }) }, 0.3],
    ["resized by sets", { resize: { kind: "sets", interval: 300, missBound: 40, minSize: 256 } }, 0.3],
    [
      "resized by miss tags",
      { resize: { kind: "miss-tags", interval: 640, growAbove: 2, shrinkBelow: 2 } },
      0.3,
    ],
    ...(["l2-nod", "l2-vsl", "l2-steered"] as const).map((name) => [
      `like ${name}`,
      { ...presets[name], size: "8KiB" },
      0.2,
    ]),
    [
      "steered, with a write-back buffer",
      { ...presets["l2-steered"], size: "8KiB", setBuffer: "write-back" },
      0.8,
    ],
  ];

  it.each(caches.filter(has))(
    "in a cache %s, and spares the core most accesses",
    async (_, keys, largestShare) => {
      const design = designOf({ ...plain, ...keys });
      // Pauses of every length are passed over by arithmetic, unless a mode controller has to see each interval.
      const text = textOf(programLike(design, 12_000, design.config.levels ? 100_000 : MAX_GAP));
      expect(await shareOfCore(design, text)).toBeLessThan(largestShare);
    },
  );

  it.each([{}, { banks: 2 }, { retention: { kind: "banks", banks: 16 } }].filter(has))(
    "where one reference makes more accesses than a run can have, with %j",
    async (keys) => {
      const design = designOf({ size: "32KiB", ways: 2, lineBytes: 2, ...keys });
      expect(await shareOfCore(design, "r 1 7000\nw 3 7000 gap=9\nr 0 7001\nw 1 7000\n")).toBeLessThan(0.6);
    },
  );
});

it("any small cache with room for runs between its intervals' ends counts as the whole model does", async () => {
  // Intervals of cycles are stretched, or else no run would fit into one.
  const roomyLevels = keysOf("variable-level").map((keys) => {
    const controller = keys.levels?.controller;
    if (controller) controller.interval *= controller.unit === "cycles" ? 12 : 3;
    return keys;
  });
  const roomyConfigs = configs(fc.option(roomyLevels, { nil: {}, freq: 2 }));
  await fc.assert(
    fc.asyncProperty(runs(roomyConfigs), async ({ config, records }) => {
      const design = designOf(config);
      const predictor = predictorOf(design);
      for (const step of await stepsOf(records, design)) predictor.step(step);
      expect(await runRecords(design, records)).toEqual(predictor.mark());
    }),
    { seed: 13, numRuns: 800, endOnFailure: true },
  );
});

it.runIf(has("variable-level"))("the cycles for which sets are woken can pass 32 bits", async () => {
  const levels = { count: 2, wakeCycles: 65535, controller: false };
  const design = designOf({ size: 64, ways: 1, lineBytes: 32, levels });
  const text = `mode 2\n${"r 0\nr 40\n".repeat(40_000)}`;
  const { awakeRowCycles } = arraysByName(await runModel(design, accessesOf(text, design))).data_b1_w0;
  expect(awakeRowCycles).toBeGreaterThan(80_000 * 65_535);
  await shareOfCore(design, text);
});

it.each([1, 2])("in %i banks, the bytes written to one line can pass 32 bits", async (banks) => {
  const design = designOf({ size: 1024, ways: 1, lineBytes: 512, wordBytes: 512, banks });
  const batch = batchOf(Array(4096).fill({ op: Op.Write, address: 0n, size: 512, gap: 0 }));
  const activity = await runModel(design, Readable.from(Array(2100).fill(batch)));
  const writes = 2100 * 4096;
  expect(arraysByName(activity).data_b0_w0).toMatchObject({ writes, bitsWritten: writes * 512 * 8 });
  expect(activity.counts).toMatchObject({ writes, misses: 1 });
});
