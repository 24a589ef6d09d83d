import { expect, test } from "vitest";
import { cosim, matches } from "../../test/sim/support.js";

// Random traces seldom give one way 512 hits in an interval.
test.for([
  { hits: [100, 520], guess: 1 },
  { hits: [520, 600], guess: 0 },
])("way counters stop at their top: $hits hits predict way $guess", async ({ hits, guess }) => {
  const interval = 2 + hits[0] + hits[1];
  const config = {
    size: 16,
    ways: 2,
    lineBytes: 8,
    lookup: { kind: "predicted", source: "counter", interval },
  };
  const trace = `r 0\nr 8\n${"r 0\n".repeat(hits[0])}${"r 8\n".repeat(hits[1])}r ${8 * guess}`;
  const { simulators, activity } = await cosim(config, trace, { warmup: interval });
  expect(simulators).toEqual(matches(["icarus"]));
  expect(activity.counts).toMatchObject({ primaryHits: 1, extraProbes: 0 });
});
