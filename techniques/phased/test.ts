import { expect, it } from "vitest";
import { testRefusals } from "../../test/config/refusals.js";
import { testNoTrace } from "../../test/emit/no-trace.js";
import { full, H, MISS, mark, play, r, w } from "../../test/golden/small-cache.js";

it("reads the data of a read's hit in a follow-up, and no other", () => {
  const { costs, counts } = play({ lookup: { kind: "phased" } }, [...full, mark, r(2), w(2), r(4)]);
  expect(costs).toEqual([2 * H, H + 1, MISS]);
  expect(counts).toMatchObject({ primaryHits: 2, tagWays: 12, dataWays: 1, extraProbes: 1 });
});

testRefusals([[{ lookup: "phased" }, "lookup: must be a section with keys such as kind"]]);

testNoTrace("l1-phased", "phased");
