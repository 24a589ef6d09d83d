import { expect, it } from "vitest";
import { mark, play, r, w } from "../../test/golden/small-cache.js";

it("counts each event in a binary counter that runs on across a mark", () => {
  const { arrays } = play({ controlPort: true, addressBits: 32 }, [r(0), r(0), r(0), mark, r(0), w(1)]);
  expect(Object.keys(arrays).filter((name) => name.startsWith("counter_"))).toEqual(
    ["read", "write", "hit", "miss", "writeback"].map((event) => `counter_${event}`),
  );
  expect(arrays.counter_read).toMatchObject({ bits: 32, writes: 1, flips: 3 });
  expect(arrays.counter_miss).toMatchObject({ writes: 1, flips: 2 });
  expect(play({ controlPort: true }, [r(0)]).arrays.counter_read.bits).toBe(64);
});
