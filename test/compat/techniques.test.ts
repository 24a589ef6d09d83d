import { expect, test } from "vitest";
import { has, missing } from "../support/registered.js";

test("every technique that a test asks for is registered, so none is left out", () => {
  expect(missing).toEqual([]);
  expect(has(["decay", "l2-steered", { memoryPort: "axi4" }])).toBe(true);
});
