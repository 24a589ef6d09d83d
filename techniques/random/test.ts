import { expect, it } from "vitest";
import { full, mark, play, r } from "../../test/golden/small-cache.js";

it("first gives up way ⌊0xACE1 × 4 / 65536⌋, and steps only for a victim in a full set", () => {
  const { outcomes, arrays } = play({ replacement: "random" }, [...full, r(4), mark, r(0), r(1), r(3), r(2)]);
  expect(outcomes).toBe("PPPM");
  expect(arrays.lfsr.writes).toBe(1);
});
