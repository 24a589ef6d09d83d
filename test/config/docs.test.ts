import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { freshPages } from "../../scripts/update-docs/pages.js";

test("the manual's tables are fresh (make docs rewrites them)", () => {
  for (const [path, text] of freshPages()) expect(readFileSync(path, "utf8")).toBe(text);
});
