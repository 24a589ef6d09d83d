import { expect, test } from "vitest";
import { resolveConfig } from "../../src/config/resolve.js";
import { priceArrays } from "../../src/power/energy.js";
import { sramCost } from "../../src/power/sram-cost.js";
import { loadTechnology } from "../../src/power/technology.js";

const technology = [{ rows: 100, bits: 50, readPj: 2, writePj: 10, leakageMw: 5 }];
const idle = {
  name: "a",
  kind: "sram",
  rows: 100,
  bits: 50,
  reads: 0,
  writes: 0,
  bitsWritten: 0,
  wakes: 0,
  awakeRowCycles: 0,
  sleepRowCycles: 0,
  offRowCycles: 0,
};

function price(activity, system = {}) {
  const config = resolveConfig({ size: 64, ways: 1, lineBytes: 8, system });
  return priceArrays([{ ...idle, ...activity }], technology, config.system);
}

test.each([
  ["reads", { reads: 7 }, {}, 14],
  ["whole rows written", { writes: 3, bitsWritten: 150 }, {}, 30],
  ["half rows written", { writes: 3, bitsWritten: 75 }, {}, 15],
  ["narrow writes, which cost as much as reads", { writes: 3, bitsWritten: 3 }, {}, 6],
  ["wakes", { wakes: 20 }, {}, 0.9],
  ["wakes at another price", { wakes: 20 }, { energy: { wakeFjPerBit: 2 } }, 2],
  ["flip-flops", { kind: "flops", writes: 6, bitsWritten: 300 }, {}, 3],
  ["flip-flops at another price", { kind: "flops", bitsWritten: 300 }, { energy: { flopFjPerBit: 1 } }, 0.3],
])("dynamic energy of %s", (_, activity, system, picojoules) => {
  expect(price(activity, system).energy.dynamicPj).toBeCloseTo(picojoules, 9);
});

// 5 mW for 1 ns is 5 pJ.
test.each([
  ["an awake cycle", { awakeRowCycles: 100 }, {}, 5],
  ["a cycle at half the clock", { awakeRowCycles: 100 }, { clockMHz: 500 }, 10],
  ["a sleeping cycle", { sleepRowCycles: 100 }, {}, 0.75],
  ["a cycle off", { offRowCycles: 100 }, {}, 0.15],
  [
    "other ratios",
    { sleepRowCycles: 100, offRowCycles: 100 },
    { energy: { sleepRatio: 0.5, offRatio: 0.1 } },
    3,
  ],
  ["flip-flops", { kind: "flops", awakeRowCycles: 100 }, {}, 20],
  ["leakier flip-flops", { kind: "flops", awakeRowCycles: 100 }, { energy: { flopLeakageBits: 6 } }, 30],
])("leakage of %s", (_, activity, system, picojoules) => {
  expect(price(activity, system).energy.leakagePj).toBeCloseTo(picojoules, 9);
});

test("only SRAM shapes beyond the table are named", () => {
  expect(price({}).pricing.outsideTable).toEqual([]);
  expect(price({ rows: 4, kind: "flops" }).pricing.outsideTable).toEqual([]);
  expect(price({ rows: 4 }).pricing.outsideTable).toEqual([{ rows: 4, bits: 50 }]);
});

const bundled = loadTechnology("32nm-hp");

test("a shape in the table costs what the table says", () => {
  expect(sramCost(bundled, { rows: 512, bits: 512 })).toEqual({
    readPj: 17.21,
    writePj: 43.46,
    leakageMw: 21.11,
    outside: false,
  });
});

test("halfway on logarithms is the geometric mean of the four corners", () => {
  const cost = sramCost(bundled, { rows: 32 * Math.SQRT2, bits: 16 * Math.SQRT2 });
  expect(cost.readPj).toBeCloseTo((0.1453 * 0.2713 * 0.1605 * 0.2977) ** 0.25, 9);
  expect(cost.outside).toBe(false);
});

test.each([
  ["deeper", 16384, 1024, 286, 2 * 571.4],
  ["wider", 8192, 4096, 4 * 286, 4 * 571.4],
  ["shallower", 8, 16, 0.1453, 0.06482 / 4],
  ["narrower", 32, 8, 0.1453 / 2, 0.06482 / 2],
])("a %s shape is tiled or scaled", (_, rows, bits, readPj, leakageMw) => {
  expect(sramCost(bundled, { rows, bits })).toMatchObject({
    readPj: expect.closeTo(readPj, 9),
    leakageMw: expect.closeTo(leakageMw, 9),
    outside: true,
  });
});
