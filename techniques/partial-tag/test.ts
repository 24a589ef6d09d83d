import { expect, it } from "vitest";
import { testRefusals } from "../../test/config/refusals.js";
import { testNoTrace } from "../../test/emit/no-trace.js";
import { full, H, MISS, mark, play, r } from "../../test/golden/small-cache.js";

const partial = (bits: number) => ({ lookup: { kind: "partial-tag", bits } });

it("reads the valid ways whose low tag bits match", () => {
  const { costs, counts } = play(partial(1), [...full, mark, r(3)]);
  expect([costs[0], counts.tagWays, counts.dataWays]).toEqual([H, 2, 2]);
});

it("has its result after one cycle if none does", () => {
  const { costs, counts, arrays } = play(partial(3), [...full, mark, r(7)]);
  expect([costs[0], counts.tagWays]).toEqual([MISS - H + 1, 0]);
  expect(arrays.partial_tags).toMatchObject({ bits: 12, bitsWritten: 3, flips: 3 });
});

testRefusals([
  [{ lookup: { kind: "partial-tag", bits: 4 }, addressBits: 16 }, "at most the 3 bits of a tag, not 4"],
]);

testNoTrace("l1-partial-tag", "partial");
