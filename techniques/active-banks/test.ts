import { expect, it } from "vitest";
import { testRefusals } from "../../test/config/refusals.js";
import { testNoTrace } from "../../test/emit/no-trace.js";
import { H, K, MISS, mark, play, r } from "../../test/golden/small-cache.js";

const banks = (keys = {}) => ({ retention: { kind: "banks", banks: 4, wakeCycles: K, ...keys } });
const inSets = (...sets: number[]) => sets.map((set) => r(0, { set }));

it("keeps the current group and its successor awake, and no other", () => {
  const { costs, cycles, counts, arrays } = play(banks(), inSets(0, 1, 3));
  expect([costs, counts.wakeStalls]).toEqual([[MISS, MISS, K + MISS], 1]);
  expect(arrays.tag_b0_w0).toMatchObject({ wakes: 3, awakeRowCycles: 2 * cycles });
});

it("learns the group that came next, unless it has a table", () => {
  const steps = [...inSets(0, 2, 0), mark, ...inSets(2, 0)];
  expect(play(banks(), steps).costs).toEqual([H, H]);
  expect(play(banks({ source: "profile", table: [[1], [2], [3], [0]] }), steps).costs).toEqual([
    K + H,
    K + H,
  ]);
});

it("starts its one timer again for a group that is not yet usable", () => {
  // The switch to group 1 wakes group 2, and H cycles later the switch to that wakes group 3.
  expect(play(banks(), [...inSets(1, 2, 3, 0), mark, ...inSets(1, 2)]).costs).toEqual([H, K + H]);
});

testRefusals([
  [{ retention: { kind: "banks", banks: 6 } }, "retention.banks: must be a power of two"],
  [{ size: 1024, retention: { kind: "banks" } }, "32 groups need at least 32 sets"],
  [{ retention: { kind: "banks", banks: 4, successors: 3 } }, "would keep all 4 groups awake"],
  [{ retention: { kind: "banks", table: [[1]] } }, "no effect unless retention.source is profile"],
  [{ retention: { kind: "banks", source: "profile", successors: 0 } }, "no effect with no successors"],
  [{ retention: { kind: "banks", source: "profile" } }, "needs 32 lists of 1 groups below 32"],
  [{ retention: { kind: "banks", banks: 4, source: "profile", table: [[1], [2], [3], [4]] } }, "below 4"],
]);

testNoTrace("l1-banks", "successor");
