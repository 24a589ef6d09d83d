import { readdirSync, readFileSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { packagePath } from "../../src/package.js";
import { Op } from "../../src/trace/batch.js";
import { bundledTraces } from "../../src/trace/bundled.js";
import { openTrace } from "../../src/trace/open.js";

const bytesOf = (name: string) => statSync(packagePath("traces", `${name}.trace.gz`)).size;

test("the bundled traces are the files in traces/, and take under 3 MB", () => {
  const files = readdirSync(packagePath("traces")).filter((file) => file !== "README.md");
  expect(files.sort()).toEqual(bundledTraces.map(({ name }) => `${name}.trace.gz`).sort());
  expect(bundledTraces.reduce((sum, { name }) => sum + bytesOf(name), 0)).toBeLessThan(3_000_000);
});

test.each(bundledTraces)("$name holds what traces/README.md says", async ({ name, level }) => {
  const counts = [0, 0, 0];
  let gaps = 0;
  let wholeLines = 0;
  let withPc = 0;
  for await (const batch of (await openTrace(name)).batches) {
    for (let index = 0; index < batch.count; index++) {
      counts[batch.op[index]]++;
      gaps += batch.gap[index];
      if (batch.size[index] === 64 && batch.addressLow[index] % 64 === 0) wholeLines++;
      if (batch.pcLow[index] !== 0) withPc++;
    }
  }
  const [fetches, reads, writes] = [counts[Op.Fetch], counts[Op.Read], counts[Op.Write]];
  if (level === 1) expect(withPc).toBe(reads + writes);
  else expect(wholeLines).toBe(fetches + reads + writes);

  const figures = [level === 1 ? fetches : gaps, fetches, reads, writes, bytesOf(name)];
  const row = `| \`${name}\` | ${figures.map((figure) => figure.toLocaleString("en-US")).join(" | ")} |`;
  expect(readFileSync(packagePath("traces", "README.md"), "utf8")).toContain(row);
});
