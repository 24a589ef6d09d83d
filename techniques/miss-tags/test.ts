import { expect, it } from "vitest";
import { testRefusals } from "../../test/config/refusals.js";
import { testNoTrace } from "../../test/emit/no-trace.js";
import { H, K, mark, play, r, w } from "../../test/golden/small-cache.js";

/** One set of two ways, which has its turn after every four accesses. */
const oneSet = {
  size: 32,
  ways: 2,
  resize: { kind: "miss-tags", interval: 4, growAbove: 1, shrinkBelow: 1, wakeCycles: K },
};
const shrinking = [r(0), w(1), r(0), r(0)];

it("switches off the highest way of a set that needs no more", () => {
  const { starts, costs, counts, cycles, arrays } = play(oneSet, [...shrinking, r(0)]);
  const dropped = starts[3] + costs[3] + 2 + (H + 2);
  expect([starts[4], counts.resizes, counts.writebacks, counts.tagWays]).toEqual([dropped + 2, 1, 1, 9]);
  expect(arrays.data_b0_w1.offRowCycles).toBe(cycles - dropped - 1);
  expect(arrays.miss_tag_w1).toMatchObject({ kind: "sram", reads: 2, writes: 1, offRowCycles: 0 });
});

it("gives it back after misses that the whole set would have hit", () => {
  const { outcomes, starts, costs, arrays } = play(oneSet, [
    ...shrinking,
    mark,
    r(1),
    r(0),
    r(0),
    r(0),
    r(1),
    r(0),
  ]);
  expect([outcomes, arrays.data_b0_w1.wakes]).toEqual(["MMPPMP", 1]);
  expect(starts[4] - starts[3] - costs[3]).toBe(1 + (1 + K) + 1);
});

it("refills no earlier than the cycle after the miss tags' result", () => {
  expect(play({ ...oneSet, wordBytes: 16 }, [w(0, { strobes: 0xffffn })]).costs).toEqual([2 * H + 2]);
});

testRefusals([
  [{ resize: { kind: "miss-tags" }, ways: 1 }, "miss-tags chooses among ways"],
  [{ resize: { kind: "miss-tags" }, banks: 2 }, "built with one bank"],
  [{ resize: { kind: "miss-tags", shrinkBelow: 12 } }, "Use at most 11."],
]);

testNoTrace("l1-miss-tags", "miss.tag");
