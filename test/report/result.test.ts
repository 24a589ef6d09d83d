import { expect, test } from "vitest";
import { run } from "../../src/api/run.js";
import { presets } from "../../src/config/presets.js";
import { resolveConfig } from "../../src/config/resolve.js";
import { describeCache } from "../../src/report/describe.js";
import { reportResult } from "../../src/report/result.js";
import { scratchFile } from "../support/cli.js";
import { has } from "../support/registered.js";

const configOf = (preset) => resolveConfig(presets[preset]);

test("no two presets are described alike", () => {
  const names = Object.keys(presets);
  expect(new Set(names.map((name) => describeCache({ config: configOf(name) }))).size).toBe(names.length);
});

test.runIf(has(["axi4", "axi4-lite", "control-port"]))("the buses are described", () => {
  const buses = { cpuPort: "axi4-lite", memoryPort: "axi4", busBytes: 8, controlPort: true };
  expect(describeCache({ config: resolveConfig({ ...presets["l1-plain"], ...buses }) })).toBe(
    "32 KiB, 4 ways, 32-byte lines, AXI4-Lite requests, 64-bit AXI4 to memory, control port",
  );
});

test.each(
  [
    ["l1-phased", "extraProbes", "Extra lookups"],
    ["l1-line-buffer", "lineBufferHits", "Line buffer hits"],
    ["l1-limited", "secondaryHits", "Victim cache hits"],
    ["l1-drowsy", "wakeStalls", "Wake stalls"],
    ["l1-decay", "decays", "Lines decayed"],
    ["l1-dri", "resizes", "Resizes"],
  ].filter(has),
)("the report of %s shows %s, and an ordinary cache's does not", async (preset, count, label) => {
  const plain = await run("l1-plain", scratchFile("trace", "r 0 4\n"));
  const report = reportResult({
    ...plain,
    config: configOf(preset),
    counts: { ...plain.counts, [count]: 77 },
  });
  expect(report).toMatch(new RegExp(`^${label} +77\\b`, "m"));
  expect(reportResult(plain)).not.toContain(label);
});
