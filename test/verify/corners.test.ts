import { describe, expect, test } from "vitest";
import { resolveConfig } from "../../src/config/resolve.js";
import { cornersOf } from "../../src/samples/fixed.js";
import { cosim, matches } from "../sim/support.js";
import { missingChoices } from "./choices.js";

const corners = cornersOf();
const missingFrom = (some) => missingChoices(some.map(({ config }) => resolveConfig(config)));

describe("with stalls and faults, the Verilog matches the model", () => {
  test.for(corners)("$name", async ({ config, also, shows = "primaryHits" }) => {
    const simulators = also.includes("verilator") ? ["icarus", "verilator"] : ["icarus"];
    const result = await cosim(config, 300 + Math.floor(config.size / config.lineBytes), {
      simulators,
      faults: 0.05,
    });
    expect(result.simulators).toEqual(matches(simulators));
    for (const count of [shows, "memoryWrites"])
      expect(result.activity.counts[count], count).toBeGreaterThan(0);
  });
});

test("both simulators meet every choice of every key", () => {
  const inBoth = corners.filter(({ also }) => also.includes("verilator"));
  expect(missingFrom(inBoth).filter((choice) => choice.includes("="))).toEqual([]);
});
