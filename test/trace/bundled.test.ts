import { readdirSync, readFileSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { catalogue } from "../../src/api/catalogue.js";
import { traceInfo } from "../../src/api/trace.js";
import { packagePath } from "../../src/common/package.js";
import { Op } from "../../src/trace/batch.js";
import { bundledTraces } from "../../src/trace/bundled.js";
import { openTrace } from "../../src/trace/open.js";
import { workloadPrograms } from "../../src/trace/workloads.js";
import { cachesmith, scratchFolder } from "../support/cli.js";

const bytesOf = (name: string) => statSync(packagePath("traces", `${name}.trace.gz`)).size;

test("the bundled traces are the files in traces/, and take under 3 MiB", () => {
  const files = readdirSync(packagePath("traces")).filter((file) => file !== "README.md");
  expect(files.sort()).toEqual(bundledTraces.map(({ name }) => `${name}.trace.gz`).sort());
  expect(bundledTraces.reduce((sum, { name }) => sum + bytesOf(name), 0)).toBeLessThan(3 * 2 ** 20);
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
      if (batch.op[index] <= Op.Fetch && batch.pcLow[index] !== 0) withPc++;
    }
  }
  const [fetches, reads, writes] = [counts[Op.Fetch], counts[Op.Read], counts[Op.Write]];
  if (level === 1) expect(withPc).toBe(reads + writes);
  else expect(wholeLines).toBe(fetches + reads + writes);

  const figures = [level === 1 ? fetches : gaps, fetches, reads, writes, bytesOf(name)];
  const row = `| \`${name}\` | ${figures.map((figure) => figure.toLocaleString("en-US")).join(" | ")} |`;
  expect(readFileSync(packagePath("traces", "README.md"), "utf8")).toContain(row);
});

test("threads-l1 has every field, and does not contradict itself", async () => {
  const { counts, fields } = await traceInfo("threads-l1", { onWarning: (message) => expect.fail(message) });
  const { data, disp, hints, cores } = fields;
  expect(Math.min(counts.branches, counts.memoryRecords, disp, hints.last)).toBeGreaterThan(0);
  expect([data, cores]).toEqual([counts.reads + counts.writes, 2]);
});

test("a workload is named like a bundled trace once it is recorded", async () => {
  const run = (files) =>
    cachesmith(["run", "l2-plain", "z3-warm"], { env: { CACHESMITH_CACHE: scratchFolder(files) } });
  expect(await run({})).toMatchObject({ status: 2, stderr: expect.stringContaining("Run make workloads") });
  expect((await run({ "workloads/z3-warm.cst.gz": "r 0\nr 40" })).stdout).toMatch(/z3-warm .* 2 accesses/);
});

test("half of the workloads are held out, among them none that a bundled trace has shown", () => {
  const heldOut = new Set(catalogue().workloads.flatMap(({ heldOut, program }) => (heldOut ? program : [])));
  expect(2 * heldOut.size).toBe(Object.keys(workloadPrograms).length);
  expect(bundledTraces.filter(({ name }) => heldOut.has(name))).toEqual([]);
});
