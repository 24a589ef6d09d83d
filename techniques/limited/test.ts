import { expect, it } from "vitest";
import { testNoTrace } from "../../test/emit/no-trace.js";
import { flush, full, H, mark, play, r, w } from "../../test/golden/small-cache.js";

const limited = (interval: number, victims: number) => ({ lookup: { kind: "limited", interval, victims } });
/** An interval of 4 that fills the set, and one that uses way 1 alone. */
const narrowed = [...full, r(1), r(1), r(1), r(1)];

it("reads the ways used in the interval before, until a miss among them", () => {
  const { costs, counts, arrays } = play(limited(4, 0), [...narrowed, mark, r(1), r(2), r(3)]);
  expect([costs, counts.tagWays]).toEqual([[H, 2 * H, H], 1 + 4 + 4]);
  expect(arrays.limit_flags).toMatchObject({ writes: 1, bitsWritten: 4, flips: 3 });
});

it("gives up the lowest way that has not been used", () => {
  const { outcomes, arrays } = play(limited(4, 0), [...full, mark, r(0), r(4), r(0), r(2), r(1)]);
  expect([outcomes, arrays.lfsr.writes, arrays.recency]).toEqual(["PMPPM", 2, undefined]);
});

it("finds a displaced line, clean, in the victim cache", () => {
  const steps = [w(0), r(1), r(2), r(3), r(4), mark, r(0), r(1), flush];
  const { outcomes, costs, counts, predictions } = play(limited(4, 2), steps);
  expect([outcomes, costs[0], predictions[0].data]).toEqual(["SS", H + 1 + (H + 1) + 1, 0x12345678n]);
  expect(counts).toMatchObject({ secondaryHits: 2, secondaryProbes: 0, memoryReads: 0, writebacks: 0 });
});

it("empties the victim cache for any command", () => {
  expect(play(limited(4, 2), [...full, r(4), { kind: "clean", gap: 0 }, mark, r(0)]).outcomes).toBe("M");
});

testNoTrace("l1-limited", "limited victim_cache");
