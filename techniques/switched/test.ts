import { expect, it } from "vitest";
import { testNoTrace } from "../../test/emit/no-trace.js";
import { full, H, mark, play, r } from "../../test/golden/small-cache.js";

const switched = { lookup: { kind: "switched" } };
const push = (mode: number) => ({ kind: "push", gap: 0, mode }) as const;
const pop = { kind: "pop", gap: 0 } as const;

it.each([
  [0, [H, H], 8],
  [1, [2 * H, H], 5],
  [2, [H, H], 2],
  [4, [H, 1], 4],
  [5, [2 * H, 1], 4],
  [6, [H, 1], 1],
])("looks up as mode %i says", (mode, costs, tagWays) => {
  expect(play(switched, [...full, push(mode), mark, r(1), r(1)])).toMatchObject({
    costs,
    counts: { tagWays },
  });
});

it("only counts the pushes past 16, and ignores a pop too many", () => {
  const deep = [...full, ...Array(16).fill(push(2)), push(0), push(0)];
  const waysAfter = (pops: number) =>
    play(switched, [...deep, ...Array(pops).fill(pop), mark, r(1)]).counts.tagWays;
  expect([0, 2, 17, 18, 19].map(waysAfter)).toEqual([1, 1, 1, 4, 4]);
  const { costs, arrays } = play(switched, [...deep, pop]);
  expect([costs.at(-1), arrays.lookup_stack.writes, arrays.lookup_mode.writes]).toEqual([1, 16, 16]);
});

testNoTrace("l1-switched", "switched lookup_mode");
