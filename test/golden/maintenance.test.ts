import { describe, expect, it } from "vitest";
import type { Step } from "../../golden/prediction.js";
import { runModel } from "../../golden/run.js";
import { has } from "../support/registered.js";
import { arraysByName, batchesOf, designOf, predictorOf, stepsOf } from "./support.js";

const [H, K] = [3, 5];
// Four sets: addresses 20 and 60 are in set 2, which sleeps in mode 2.
const plain = { size: 128, ways: 2, lineBytes: 16, wordBytes: 16, hitCycles: H };
const nod = { ...plain, levels: { count: 2, wakeCycles: K, controller: false, directory: "nod" } };
const steered = { ...plain, levels: { count: 2, wakeCycles: K, controller: false, steer: true } };
const draining = { ...plain, setBuffer: "write-back" };

/** Runs some records, and then a command in a window of its own. */
async function command(config: object, records: string, kind: string, address?: number) {
  const design = designOf(config);
  const predictor = predictorOf(design);
  for (const step of await stepsOf(records.replaceAll(";", "\n"), design)) predictor.step(step);
  predictor.mark();
  const line = address === undefined ? undefined : BigInt(address);
  const prediction = predictor.step({ kind, gap: 0, address: line } as Step);
  const read = (address: bigint) =>
    predictor.step({ kind: "access", gap: 0, write: false, address, strobes: 0n, data: 0n });
  return { prediction, activity: predictor.mark(), read };
}

describe("copy-back and invalidate", () => {
  it.each(
    [
      ["clean", "every line", plain, "w 0; w 20", undefined, 1 + 4 + 2 * (H + 2), 2],
      ["invalidate", "every line", plain, "w 0; w 20", undefined, 1 + 4, 0],
      ["flush", "a line that is absent", plain, "w 0", 0x40, H + 2, 0],
      ["flush", "a clean line", plain, "r 0", 0, H + 3, 0],
      ["flush", "one of two dirty lines", plain, "w 0; w 40", 0x44, H + 3 + H + 2, 1],
      ["clean", "a dirty line", plain, "w 0", 0, H + 3 + H + 2, 1],
      ["invalidate", "a dirty line", plain, "w 0", 0, H + 3, 0],
      ["clean", "a line in the set buffer", draining, "r 0; w 0", 0, H + 3 + H + 2, 1],
      ["clean", "a sleeping dirty line", nod, "w 20; mode 2", 0x20, 2 * H + K + 3 + H + 2, 1],
      ["flush", "a line that steering rules out", steered, "w 0; mode 2", 0x20, 3, 0],
    ].filter(has),
  )("%s of %s", async (kind, _what, config, records, address, cycles, writebacks) => {
    const { prediction, activity } = await command(config, records, kind, address);
    expect(prediction.finished - prediction.accepted).toBe(cycles);
    const counted = Object.entries(activity.counts).filter(([, count]) => count > 0);
    expect(Object.fromEntries(counted)).toEqual(writebacks ? { writebacks, memoryWrites: writebacks } : {});
  });

  it.each([
    ["clean", 0, "primary", "primary"],
    ["flush", 0, "miss", "primary"],
    ["invalidate", 0, "miss", "primary"],
    ["clean", undefined, "primary", "primary"],
    ["invalidate", undefined, "miss", "miss"],
  ])("%s at %s keeps the lines that it should", async (kind, address, named, other) => {
    const { read } = await command(plain, "w 0; w 40", kind, address);
    expect([read(0x40n).outcome, read(0n).outcome]).toEqual([other, named]);
  });

  it.runIf(has("variable-level")).each([0x20, 0x60])(
    "reads tags only, and wakes the set of %i until the cycle after the result",
    async (address) => {
      const { activity } = await command(nod, "w 20; mode 2", "invalidate", address);
      const { tag_b1_w0, data_b1_w0, request, recency } = arraysByName(activity);
      expect(tag_b1_w0).toMatchObject({ reads: 1, wakes: 1, awakeRowCycles: K + H + 1 });
      expect([data_b1_w0.reads, request.writes, recency.writes]).toEqual([0, 1, 0]);
    },
  );

  it("is in the running totals of SRAM activity, which go on across a mark", async () => {
    const { prediction } = await command(plain, "w 0", "clean", 0);
    expect(prediction).toMatchObject({ sramReads: 2 + 2 + 2, sramWrites: 2 });
  });

  it("is what a trace's records ask of runModel", async () => {
    const design = designOf(plain);
    const [first, second] = await stepsOf("w 0\nw 40", design);
    const steps: Step[] = [first, second, { kind: "clean", gap: 0, address: 0n }];
    steps.push({ kind: "invalidate", gap: 0 }, first);
    const { counts } = await runModel(design, batchesOf(steps));
    expect(counts).toMatchObject({ accesses: 3, misses: 3, writebacks: 1 });
  });
});
