import { expect, it } from "vitest";
import { full, H, MISS, mark, play, r, w } from "../../test/golden/small-cache.js";

it("reads the data of a read's hit in a follow-up, and no other", () => {
  const { costs, counts } = play({ lookup: { kind: "phased" } }, [...full, mark, r(2), w(2), r(4)]);
  expect(costs).toEqual([2 * H, H + 1, MISS]);
  expect(counts).toMatchObject({ primaryHits: 2, tagWays: 12, dataWays: 1, extraProbes: 1 });
});
