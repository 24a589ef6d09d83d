import { expect, it } from "vitest";
import { testRefusals } from "../../test/config/refusals.js";
import { testNoTrace } from "../../test/emit/no-trace.js";
import { full, H, MISS, mark, play, r, w } from "../../test/golden/small-cache.js";
import { has } from "../../test/support/registered.js";

const sequential = (placement: string, keys = {}) => ({ lookup: { kind: "sequential", placement }, ...keys });

it("looks in one way at a time", () => {
  const { costs, counts } = play(sequential("none"), [...full, mark, r(0), r(2), w(1), r(4)]);
  expect(costs).toEqual([H, 3 * H, 2 * H + 1, MISS + 3 * H]);
  expect(counts).toMatchObject({ tagWays: 10, dataWays: 8, extraProbes: 6 });
});

it("with priority, fills way 0 and moves its line to the target", () => {
  const { costs, arrays } = play(sequential("priority"), [...full, r(3), r(0), r(1), r(2)]);
  expect(costs.slice(4)).toEqual([H, 2 * H, 3 * H, 4 * H]);
  // Four refills, three swaps and four hits.
  expect(arrays.recency.writes).toBe(11);
});

it.each(
  [
    ["lru", 2, "P"],
    ["fifo", 1, "M"],
  ].filter(has),
)("with promote and %s, swaps a hit with way 0", (replacement, recencyWrites, outcome) => {
  const keys = sequential("promote", { replacement });
  const { costs, outcomes, arrays } = play(keys, [...full, mark, r(0)]);
  // Two lookups; a pick and its victim read; a pick and a line write; the refill.
  expect([outcomes, costs[0]]).toEqual(["P", 2 * H + 1 + (H + 1) + 2 + 1]);
  expect([arrays.recency.writes, arrays.fill_line.writes]).toEqual([recencyWrites, 1]);
  expect(play(keys, [...full, r(0), r(4), mark, r(0)]).outcomes).toBe(outcome);
});

testRefusals([[{ lookup: { kind: "sequential" }, ways: 1 }, "sequential chooses among ways"]]);

testNoTrace("l1-sequential", "sequential");
