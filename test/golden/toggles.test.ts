import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Step } from "../../golden/prediction.js";
import { Predictor } from "../../golden/predictor.js";
import { describeHardware } from "../../src/hardware/cache.js";
import { cases } from "../support/arbitraries.js";
import { has } from "../support/registered.js";
import { arraysByName, designOf, FlatMemory, predictorOf, stepsOf } from "./support.js";

const plain = { size: 128, ways: 2, lineBytes: 16, wordBytes: 4, hitCycles: 1 };
const levels = { count: 2, wakeCycles: 2, controller: false };

/** Memory is all 0, and every write's word is `data`. The records before "mark" are not counted. */
async function measure(config: object, records: string, data = 0xffn) {
  const design = designOf(config);
  const memory = { read: () => 0n, write: () => {} };
  const predictor = new Predictor(design, { stall: 0, seed: 1, memory, toggles: true });
  let flips = {};
  for (const window of records.split("; mark; ")) {
    for (const step of await stepsOf(window.replaceAll(";", "\n"), design)) {
      predictor.step(step.kind === "access" ? { ...step, data } : step);
    }
    flips = Object.fromEntries(predictor.mark().arrays.map(({ name, flips }) => [name, flips]));
  }
  return { ...flips, ...Object.fromEntries(predictor.toggles().map(({ name, toggles }) => [name, toggles])) };
}

describe("flips", () => {
  const fourWays = { ...plain, size: 256, ways: 4 };
  const controlled = (controller: object) => ({ ...plain, levels: { ...levels, controller } });
  it.each(
    [
      [
        "a dirty victim",
        plain,
        "w 0 4; r 40; mark; r 80",
        { valid: 2, dirty: 1, victim_line: 8, fill_line: 0 },
      ],
      ["a dirty victim for a write", plain, "w 0 4; r 40; mark; w 80", { dirty: 0, request_data: 3 }],
      ["a request", plain, "r 0; mark; w 1c 4", { request: 4, request_data: 12 }],
      // 0 1 2 3, then 1 0 2 3, then 2 1 0 3.
      ["an lru list", fourWays, "r 0; r 40; r 80", { recency: 2 + 4 }],
      ["its clear", fourWays, "r 0; r 40; r 80; mark; r 80; flush", { recency: 2, valid: 3 }],
      ["a tree", { ...fourWays, replacement: "plru" }, "r 0; r 40", { recency: 2 + 1 }],
      [
        "a buffer",
        { ...plain, setBuffer: "write-back" },
        "r 0; w 0 4; w 0 4; r 10",
        { set_buffer: 16, lab: 2 + 1 + 3 },
      ],
      [
        "a counter",
        { ...plain, levels: { ...levels, directory: "nod" } },
        "mode 2; r 20; r 60",
        { nod: 3, mode: 2 },
      ],
      ["a bitmap", { ...plain, levels }, "mode 2; r 20; r 60; flush", { vsl: 4 }],
      [
        "a controller, whose last response of an interval is never stored",
        controlled({ unit: "accesses", interval: 4 }),
        "r 0; r 0; r 0; r 0",
        { controller_accesses: 1 + 2 + 1 + 2, controller_misses: 2 },
      ],
    ].filter(has),
  )("of %s", async (_name, config, records, expected) => {
    expect(await measure(config, records)).toMatchObject(expected);
  });

  it.runIf(has("variable-level"))("of the timer are those of counting every cycle", async () => {
    const design = designOf(controlled({ unit: "cycles", interval: 11 }));
    const predictor = new Predictor(design, { stall: 0, seed: 1, memory: new FlatMemory(16), toggles: true });
    let cycle = 0;
    for (const step of await stepsOf("r 0\nr 0\nr 0 gap=40", design)) {
      const { finished } = predictor.step(step);
      let flips = 0;
      for (; cycle <= finished; cycle++) {
        flips += ((cycle % 11) ^ ((cycle + 1) % 11)).toString(2).replaceAll("0", "").length;
      }
      expect(arraysByName(predictor.mark()).controller_timer.flips).toBe(flips);
    }
  });
});

describe("toggles", () => {
  it.runIf(has(["set-buffer", "variable-level"]))("name the ports of the Verilog", async () => {
    const config = { ...plain, levels, setBuffer: "write-back" };
    const ports = Object.keys(await measure(config, "r 0")).filter((name) => /^\w+_(n?i|o)$/.test(name));
    expect(ports.sort()).toEqual(Object.keys(describeHardware(designOf(config)).top.ports).sort());
  });

  it.each(
    [
      [
        "hits in adjacent cycles merge",
        plain,
        "w 10 4; r 10 gap=5; mark; r 10 gap=2; r 10; r 10; r 14 gap=3",
        { req_valid_i: 4, req_addr_i: 1, req_wdata_i: 0, resp_valid_o: 1 + 3, resp_rdata_o: 8 + 16 },
      ],
      [
        "so do an SRAM's enables",
        plain,
        "r 30; mark; r 30; r 30; r 30",
        { "tag_b0_w1.en_i": 2, "tag_b0_w1.addr_i": 4, "tag_b0_w1.we_i": 0, req_ready_o: 0, flush_ready_o: 2 },
      ],
      [
        "a write hit drives only its bytes",
        plain,
        "r 0; mark; w 4 2; r 0",
        { "data_b0_w0.wmask_i": 4, "data_b0_w0.wdata_i": 16, "data_b0_w0.rdata_o": 8, "data_b0_w1.we_i": 0 },
      ],
      [
        "a store repeats its word",
        { ...plain, writeAllocate: false },
        "w 34 2",
        { mem_req_wdata_o: 2 * 4 * 8, mem_req_wstrb_o: 4, mem_req_addr_o: 4, mem_resp_ready_o: 0 },
      ],
      [
        "a wake holds the address",
        { ...plain, levels },
        "r 30; mode 2; mark; r 30",
        { "data_b1_w1.wake_i": 2, "data_b1_w1.addr_i": 2, event_sleep_probe_o: 2, event_sleep_hit_o: 1 },
      ],
    ].filter(has),
  )("%s", async (_name, config, records, expected) => {
    expect(await measure(config, records)).toMatchObject(expected);
  });

  it("change no prediction, and agree with the transfers and counts", { timeout: 60_000 }, async () => {
    const differing = (a: bigint, b: bigint) => (a ^ b).toString(2).replaceAll("0", "").length;
    await fc.assert(
      fc.asyncProperty(cases(), async ({ config, trace }) => {
        const design = designOf(config);
        const memory = new FlatMemory(design.lineBytes);
        const watched = new Predictor(design, { stall: 0.3, seed: 1, memory, toggles: true });
        const unwatched = predictorOf(design, 0.3);
        const steps: Step[] = [...(await stepsOf(trace, design)), { kind: "flush", gap: 9 }];
        const predictions = steps.map((step) => watched.step(step));
        expect(predictions).toEqual(steps.map((step) => unwatched.step(step)));
        const { counts, arrays } = watched.mark();
        expect(arrays.map(({ flips, ...rest }) => rest)).toEqual(unwatched.mark().arrays);
        for (const { kind, flips, bitsWritten } of arrays) {
          if (kind === "flops") expect(flips).toBeLessThanOrEqual(bitsWritten);
        }
        const toggles = Object.fromEntries(watched.toggles().map(({ name, toggles }) => [name, toggles]));
        const reads = predictions.flatMap(({ transfers }) => transfers).filter(({ kind }) => kind === "read");
        expect(toggles.mem_resp_rdata_i).toBe(
          reads.reduce((sum, { data }, i) => sum + differing(data, reads[i - 1]?.data ?? 0n), 0),
        );
        expect(toggles.mem_resp_valid_i).toBe(2 * counts.memoryReads);
        expect(toggles.event_miss_o).toBe(2 * counts.misses);
        expect(toggles.event_demotion_o ?? 0).toBe(2 * (counts.demotions ?? 0));
        expect(toggles.event_sleep_probe_o ?? 0).toBe(2 * counts.sleepProbes);
      }),
      { seed: 5, numRuns: 40, endOnFailure: true },
    );
  });
});
