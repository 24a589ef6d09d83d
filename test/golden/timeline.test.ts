import { describe, expect, it } from "vitest";
import { runModel, runTimeline } from "../../golden/run.js";
import { has } from "../support/registered.js";
import { accessesOf } from "../support/traces.js";
import { designOf } from "./support.js";

const plain = { size: 256, ways: 2, lineBytes: 16 };
const levelled = { ...plain, levels: { count: 2, controller: false } };
const reads = (count: number) =>
  Array.from({ length: count }, (_, i) => `r ${((i * i) % 401).toString(16)}`).join("\n");

describe("a timeline", () => {
  it.each(
    [
      [plain, 0],
      [levelled, 700],
    ].filter(has),
  )("is bounded and even, ends with the totals, and changes no result", async (config, warmup) => {
    const design = designOf(config);
    const accesses = accessesOf(reads(warmup + 5001), design, { warmup });
    const { activity, timeline } = await runTimeline(design, accesses);
    expect(activity).toEqual(await runModel(design, accesses));
    const evenly = Array.from({ length: 312 }, (_, i) => 16 * (i + 1));
    expect(timeline.map((sample) => sample.accesses)).toEqual([...evenly, 5001]);
    expect(timeline.at(-1)).toMatchObject({ cycle: activity.cycles, misses: activity.counts.misses });
  });

  it.runIf(has("variable-level"))("follows the mode and the sleep hits", async () => {
    const design = designOf(levelled);
    const { timeline } = await runTimeline(design, accessesOf("r 40\nmode 2\nr 40\nr 0", design));
    expect(timeline).toMatchObject([
      { accesses: 1, misses: 1, sleepHits: 0, mode: 1 },
      { accesses: 2, misses: 1, sleepHits: 1, mode: 2 },
      { accesses: 3, misses: 2, sleepHits: 1, mode: 2 },
    ]);
  });
});
