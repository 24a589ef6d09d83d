import { expect, it } from "vitest";
import { testRefusals } from "../../test/config/refusals.js";
import { testNoTrace } from "../../test/emit/no-trace.js";
import { H, K, mark, play, r, w } from "../../test/golden/small-cache.js";

const dri = { resize: { kind: "sets", interval: 3, missBound: 2, minSize: 128, wakeCycles: K } };
const quiet = [w(0, { set: 2 }), r(0, { set: 2 }), r(0, { set: 2 })];

it("shrinks after few misses: writes the upper sets back, and switches them off when it is done", () => {
  const { starts, costs, outcomes, counts, cycles, arrays } = play(dri, [...quiet, r(0, { set: 2 })]);
  const done = starts[2] + costs[2] + 1 + (1 + (H + 2) + 2);
  expect([outcomes, starts[3], counts.resizes, counts.writebacks]).toEqual(["MPPM", done + 1, 1, 1]);
  expect(arrays.data_b0_w0.offRowCycles).toBe(2 * (cycles - done - 1));
});

it("grows after many, and drops the lines whose set changes", () => {
  const busy = [w(1, { set: 2 }), r(1), r(2)];
  const { cycles, outcomes, counts, arrays } = play(dri, [...quiet, ...busy, mark, r(1)]);
  expect(cycles).toBe(1 + K + 2 * (H + 2) + (H + 2) + 1 + H + 1);
  expect([outcomes, counts.writebacks, arrays.tag_b0_w0.wakes]).toEqual(["P", 1, 2]);
});

it("holds off shrinking for seven intervals after seven swings", () => {
  const hits = (tag: number) => [r(tag), r(tag), r(tag)];
  const swings = [0, 3, 6, 9].flatMap((tag) => [...hits(tag + 2), r(tag + 3), r(tag + 4), r(tag + 5)]);
  const resizesIn = (intervals: number) =>
    play(dri, [...swings, ...Array(intervals).fill(hits(0)).flat(), r(0)]).counts.resizes;
  expect([resizesIn(7), resizesIn(8)]).toEqual([8, 9]);
});

testRefusals([
  [{ resize: { kind: "sets", factor: 3 } }, "resize.factor: must be 2, 4 or 8"],
  [{ resize: { kind: "sets", minSize: "17KiB" } }, "17KiB leaves no smaller size"],
  [{ resize: { kind: "sets", interval: 1000 } }, "the cache would never grow"],
]);

testNoTrace("l1-dri", "resiz shrink grow");
