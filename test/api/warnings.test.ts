import { expect, test } from "vitest";
import { withoutRepeats } from "../../src/api/comparing/warnings.js";

test("warnings that differ only in their figures stop after a few, and others still come", () => {
  const told = [];
  const warn = withoutRepeats((message) => told.push(message));
  for (let lines = 0; lines < 500; lines++) warn(`${lines >> 1} lines.`);
  warn("Something else.");
  expect(told).toEqual([
    ...[0, 1, 2, 3, 4].map((lines) => `${lines} lines.`),
    "5 lines. Further warnings like this one are left out.",
    "Something else.",
  ]);
});
