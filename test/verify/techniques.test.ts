import { describe, expect, test } from "vitest";
import { resolveConfig } from "../../src/config/resolve.js";
import { cosim, matches } from "../sim/support.js";
import { additionCorners, combinedCorners, cornerConfigs } from "../support/corners.js";
import { missingChoices } from "./choices.js";

const missingFrom = (corners) => missingChoices(corners.map(({ config }) => resolveConfig(config)));

/** The count that shows a retention or a resizer at work. */
const signs = {
  drowsy: "wakeStalls",
  decay: "decays",
  banks: "wakeStalls",
  sets: "resizes",
  "miss-tags": "resizes",
};

async function expectMatch(config, simulators) {
  const result = await cosim(config, 300, { simulators, faults: 0.05 });
  expect(result.simulators).toEqual(matches(simulators));
  const kind = (config.retention ?? config.resize)?.kind;
  expect(result.activity.counts[signs[kind] ?? "primaryHits"]).toBeGreaterThan(0);
}

describe("with stalls and faults, the Verilog matches the model", () => {
  test.for(combinedCorners)("in both simulators: $name", ({ config }) =>
    expectMatch(config, ["icarus", "verilator"]),
  );
  test.for(additionCorners)("in Icarus: $name", ({ config }) => expectMatch(config, ["icarus"]));
});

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

test("both simulators meet every choice of lookup, retention, resizer and bus", () => {
  const technique =
    /^(lookup\.\w+|retention\.\w+|resize\.\w+|levels\.wake|cpuPort|memoryPort)=|^(lineBuffer|controlPort)$/;
  const ofTechniques = (corners) => missingFrom(corners).filter((choice) => technique.test(choice));
  // Levels that wake a set are among the core's corners.
  expect(ofTechniques(combinedCorners)).toEqual(["levels.wake=set"]);
});

test("lint and synthesis meet every choice of every key", () => {
  expect(missingFrom(cornerConfigs).filter((choice) => choice.includes("="))).toEqual([]);
});
