import { expect, it } from "vitest";
import { resolveConfig } from "../../src/config/resolve.js";
import { base, testRefusals } from "../../test/config/refusals.js";
import { testNoTrace } from "../../test/emit/no-trace.js";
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

testRefusals([
  [{ levels: { controller: { intervall: 4 } } }, "Did you mean levels.controller.interval?"],
  [{ "levels.count": 2 }, "Nest it in its section"],
  [{ levels: null }, "levels: must be a section of keys"],
  [{ levels: { controller: { unit: "ns" } } }, "levels.controller.unit: must be cycles or accesses"],
  [{ size: 512, levels: { count: 4 } }, "4 levels need at least 8 sets"],
  [{ banks: 2, levels: {} }, "3 levels make 4 banks, not 2"],
  [{ levels: { directory: "nod", steer: true } }, "levels.directory must be vsl"],
  [{ levels: { controller: { shrinkBelow: 40 } } }, "40 would act as 30"],
]);

it("fills in its defaults, and leaves no key when it is false", () => {
  expect(resolveConfig({ ...base, levels: {} }).levels).toEqual({
    count: 3,
    directory: "vsl",
    steer: false,
    wakeCycles: 10,
    wake: "set",
    controller: { interval: 8192, unit: "cycles", growAbove: 30, shrinkBelow: 30, counts: "active" },
  });
  expect(Object.keys(resolveConfig({ ...base, levels: false }))).not.toContain("levels");
});

testNoTrace("l2-vsl", "sleep wake \\bmode vsl demot interval");

testNoTrace("l2-nod", "nod");
