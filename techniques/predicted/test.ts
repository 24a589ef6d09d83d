import { expect, it } from "vitest";
import { testRefusals } from "../../test/config/refusals.js";
import { testNoTrace } from "../../test/emit/no-trace.js";
import { flush, full, H, MISS, mark, play, r } from "../../test/golden/small-cache.js";

const predicted = (keys: object) => ({ lookup: { kind: "predicted", ...keys } });

it.each([
  ["way", [H, 2 * H, MISS + H], 9, 9],
  ["fallback-phased", [H, 3 * H, MISS + H], 9, 4],
  ["all-tags", [H, 2 * H, MISS], 12, 4],
])("with probe %s: a right guess, a wrong one and a miss", (probe, costs, tagWays, dataWays) => {
  const run = play(predicted({ probe }), [...full, mark, r(3), r(1), r(4)]);
  expect(run).toMatchObject({ costs, counts: { tagWays, dataWays } });
});

it("forgets a set's last way when it is cleared", () => {
  expect(play(predicted({}), [...full, mark, flush]).arrays.mru).toMatchObject({ writes: 4, flips: 2 });
});

it("keeps a guess for each PC, by its lowest bits", () => {
  const steps = [r(1, { pc: 1n }), r(2, { pc: 2n }), r(1, { pc: 5n }), r(2, { pc: 2n })];
  expect(play(predicted({ source: "pc", entries: 4 }), [...full, mark, ...steps]).costs).toEqual([
    2 * H,
    2 * H,
    H,
    H,
  ]);
});

it("takes a hint, or way 0 if there is no such way", () => {
  const steps = [r(2, { way: 2 }), r(2, { way: 1 }), r(0, { way: 4 })];
  expect(play(predicted({ source: "hint" }), [...full, mark, ...steps]).costs).toEqual([H, 2 * H, H]);
});

it("guesses the way with most hits in the interval before, the lowest on a tie", () => {
  const keys = predicted({ source: "counter", interval: 4 });
  const { costs, starts, arrays } = play(keys, [...full, mark, r(3), r(2), r(3), r(2), r(2)]);
  expect([costs[4], starts[4] - starts[3] - costs[3]]).toEqual([H, 1]);
  // The fourth hit shares its write with the end of the interval, and is never stored.
  expect(arrays.way_counters).toMatchObject({ writes: 5, bitsWritten: 5 * 9 + 36, flips: 1 + 1 + 2 + 2 + 1 });
});

testRefusals([
  [{ lookup: { kind: "predicted", entries: 16 } }, "no effect when lookup.source is mru. It belongs to pc."],
  [{ lookup: { kind: "predicted", interval: 16 } }, "It belongs to counter."],
  [{ lookup: { kind: "predicted", source: "pc", entries: 12 } }, "lookup.entries: must be a power of two"],
]);

testNoTrace("l1-predicted", "predict");
