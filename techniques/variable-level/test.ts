import { expect, it } from "vitest";
import { H, K, mark, play, r } from "../../test/golden/small-cache.js";

it.each([
  ["set", 1],
  ["bank", 2],
])("wakes a %s for a sleep lookup", (wake, rows) => {
  const levels = { count: 2, wakeCycles: K, wake, controller: false };
  const { arrays, counts } = play({ levels }, [{ kind: "mode", gap: 0, mode: 2 }, mark, r(0)]);
  // From the sleep lookup up to the refill: its wake and read, the result cycle, the refill request and the pick.
  expect(arrays.data_b1_w0).toMatchObject({ wakes: rows, awakeRowCycles: rows * (K + H + 3) });
  expect(counts).toMatchObject({ extraProbes: 1, wakeStalls: 0 });
});
