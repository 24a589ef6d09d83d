import { expect, test } from "vitest";
import { run } from "../../src/api/run.js";
import { banked, profiled } from "../../test/profile/support.js";
import { scratchFile } from "../../test/support/cli.js";

test.each(["banks.yaml", "banks.json"])("%s holds the most frequent successors, and runs", async (name) => {
  const text = `r 0\nr 100\n${"r 0\nr 200\nr 100\n".repeat(3)}`;
  const { summary, out } = await profiled(banked, text, { name });
  expect(summary).toMatchObject({ table: [[2], [0], [1], [0]], switches: 10, foreseen: 9 });
  const { config, counts } = await run(out, scratchFile("again.trace", text));
  expect(config.retention).toMatchObject({ source: "profile", table: summary.table });
  expect(counts.wakeStalls).toBe(1);
});
