import { expect, it } from "vitest";
import { testRefusals } from "../../test/config/refusals.js";
import { testNoTrace } from "../../test/emit/no-trace.js";
import { H, K, MISS, mark, play, r, w } from "../../test/golden/small-cache.js";
import { has } from "../../test/support/registered.js";

const drowsy = (keys = {}) => ({ retention: { kind: "drowsy", window: 100, wakeCycles: K, ...keys } });
const later = { gap: 100 };

it("sleeps from the cycle after a window's change starts, and wakes the way that hits", () => {
  const { costs, counts, cycles, arrays } = play(drowsy(), [r(0), r(0, later), r(0)]);
  expect(costs).toEqual([MISS, H + K + H, H]);
  expect(counts).toMatchObject({ wakeStalls: 1, extraProbes: 1, dataWays: 4 + 1 + 1 });
  expect(arrays.data_b0_w1).toMatchObject({ wakes: 0, sleepRowCycles: 4 * (cycles - 101) });
  expect(arrays.data_b0_w0).toMatchObject({
    wakes: 1,
    sleepRowCycles: 3 * (cycles - 101) + (MISS + 100 + H - 101),
  });
  expect(arrays.tag_b0_w0.sleepRowCycles).toBe(0);
});

it.each([
  ["a write waits for its way", {}, w(0, later), H + K + 2],
  ["with drowsy tags a lookup waits for its set", { tags: "drowsy" }, r(0, later), K + H],
  ["noaccess spares a line that was used", { policy: "noaccess" }, r(0, later), H],
  ["but for one window only", { policy: "noaccess" }, r(0, { gap: 200 }), H + K + H],
])("%s", (_what, keys, step, cost) => {
  expect(play(drowsy(keys), [r(0), step]).costs[1]).toBe(cost);
});

it("holds a request back for the two cycles of a change", () => {
  expect([99, 100, 101, 102].map((gap) => play(drowsy(), [r(0, { gap })]).starts[0])).toEqual([
    99, 102, 102, 102,
  ]);
});

it("wakes the next set ahead, in the same write as its own", () => {
  const keys = drowsy({ wakeAhead: "next-line", tags: "drowsy" });
  const { costs, arrays } = play(keys, [r(0), r(0, { set: 1 }), mark, r(0, later), r(0, { set: 1 })]);
  expect(costs).toEqual([K + H, H]);
  expect(arrays.drowsy).toMatchObject({ writes: 3, bitsWritten: 16 + 8 + 4 });
});

it.runIf(has("variable-level"))("leaves a sleeping bank to levels, with no wake", () => {
  const keys = { ...drowsy(), levels: { count: 2, controller: false } };
  const { cycles, arrays } = play(keys, [
    { kind: "mode", gap: 150, mode: 2 },
    { kind: "clean", gap: 200 },
  ]);
  expect(arrays.data_b1_w0).toMatchObject({ wakes: 0, sleepRowCycles: 2 * (cycles - 101) });
  expect(arrays.tag_b1_w0.sleepRowCycles).toBe(2 * (cycles - 151));
});

it("passes a billion windows by arithmetic", () => {
  const { starts, arrays } = play(drowsy({ window: 4, policy: "noaccess" }), [r(0, { gap: 2 ** 32 - 1 })]);
  // The reconfigurations before the access, and its line write.
  expect([starts[0], arrays.drowsy_used.writes]).toEqual([2 ** 32 - 1, 2 ** 30 - 1 + 1]);
});

testRefusals([
  [{ size: 128, retention: { kind: "drowsy", wakeAhead: "next-line" } }, "no effect with one set"],
]);

testNoTrace("l1-drowsy", "drows window");
