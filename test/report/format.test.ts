import { expect, test } from "vitest";
import { formatCount, formatEnergy, formatTime, table } from "../../src/report/format.js";

test.each([
  [0, "0 pJ"],
  [0.25, "0.250 pJ"],
  [12.345, "12.35 pJ"],
  [999.96, "1.000 nJ"],
  [4.2e9, "4.200 mJ"],
  [1.5e16, "15,000 J"],
])("%d pJ is %s", (picojoules, text) => {
  expect(formatEnergy(picojoules)).toBe(text);
});

test("times, counts and columns", () => {
  expect(formatTime(1234)).toBe("1.234 ms");
  expect(formatCount(1234567)).toBe("1,234,567");
  expect(
    table([
      ["a", "1"],
      ["long", "100"],
    ]),
  ).toBe("a       1\nlong  100");
});
