import { expect, it } from "vitest";
import { testRefusals } from "../../test/config/refusals.js";
import { full, mark, play, r } from "../../test/golden/small-cache.js";

it("gives up the oldest line even if it has just been hit, and writes no age on a hit", () => {
  const { outcomes, arrays } = play({ replacement: "fifo" }, [...full, mark, r(0), r(4), r(1), r(0)]);
  expect(outcomes).toBe("PMPM");
  expect(arrays.recency.writes).toBe(2);
});

testRefusals([[{ ways: 1, replacement: "fifo" }, "fifo chooses among ways, and this cache has one"]]);
