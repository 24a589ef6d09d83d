import { describe, expect, test } from "vitest";
import { coreCorners } from "../support/corners.js";
import { busyTrace, cosim, matches } from "./support.js";

/** Between them these hold every number of ways, levels, directory and set buffer among the corners. */
const inVerilatorToo = [
  "1 way, set buffer write-back",
  "3 ways, set buffer none",
  "16 ways, set buffer write-through",
  "one set, set buffer none",
  "a line of one word, set buffer write-back",
  "64-bit addresses, set buffer write-through",
  "2 levels, nod, set buffer write-back",
  "3 levels, none, set buffer write-through",
  "3 levels, steered, set buffer write-back",
  "4 levels, vsl, set buffer none",
];

describe("with stalls, the Verilog matches the model", () => {
  test.for(coreCorners)("$name", { timeout: 120_000 }, async ({ name, config }) => {
    const simulators = inVerilatorToo.includes(name) ? ["icarus", "verilator"] : ["icarus"];
    const result = await cosim(config, busyTrace(config, 400), { simulators });
    expect(result.simulators).toEqual(matches(simulators));
    const { counts } = result.activity;
    expect(counts.primaryHits).toBeGreaterThan(0);
    expect(counts.memoryWrites).toBeGreaterThan(0);
    if (config.levels) expect(counts.modeChanges).toBeGreaterThan(10);
  });
});

test("the corners that Verilator runs all exist", () => {
  expect(coreCorners.map(({ name }) => name)).toEqual(expect.arrayContaining(inVerilatorToo));
});
