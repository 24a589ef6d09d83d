import { expect, it } from "vitest";
import { testRefusals } from "../../test/config/refusals.js";
import { full, mark, play, r } from "../../test/golden/small-cache.js";

it("gives up the way that the tree points to, which need not be the least recent", () => {
  // The hit on way 0 points the root at ways 2 and 3, and way 3 is the newer of those.
  const { outcomes, arrays } = play({ replacement: "plru" }, [...full, mark, r(0), r(4), r(1), r(3), r(2)]);
  expect(outcomes).toBe("PMPPM");
  expect(arrays.recency).toMatchObject({ bits: 3, writes: 5 });
});

testRefusals([[{ size: "24KiB", ways: 3, replacement: "plru" }, "ways must be a power of two"]]);
