import { openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fillFile } from "../../src/files/fill.js";
import { scratchFolder } from "../support/cli.js";

test.each([0, 1 << 16, (24 << 20) + 5])("a file of %d bytes is whole, in whatever chunks", async (length) => {
  const path = join(scratchFolder(), "file");
  const words = Uint32Array.from({ length: (length >> 2) + 1 }, (_, index) => index);
  const bytes = Buffer.from(words.buffer, 0, length);
  const cuts = [0, 1, 1_000_003, 11_000_000, 20 << 20, length].map((cut) => Math.min(cut, length));
  const chunks = cuts.slice(1).map((end, index) => bytes.subarray(cuts[index], end));
  await fillFile(path, openSync(path, "wx"), chunks);
  expect(readFileSync(path).equals(bytes)).toBe(true);
});
