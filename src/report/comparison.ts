import { listOf } from "../common/wording.js";
import type { ComparedDesign, Comparison } from "../result/comparison.js";
import { type CosimResult, differs, isCosimResult } from "../result/cosim-result.js";
import type { Ratios } from "../result/ratios.js";
import { microsecondsOf, type Result } from "../result/result.js";
import { describeCache, describeTrace, pricingNotes } from "./describe.js";
import { formatCount, formatEnergy, formatShare, formatTime, paragraphs, table } from "./format.js";
import { agreement } from "./verdict.js";

const figureHeadings = ["time", "dynamic", "leakage", "energy", "misses", "mem reads", "mem writes"];

export const ratioHeadings: Record<keyof Ratios, string> = {
  time: "time",
  dynamic: "dynamic",
  leakage: "leakage",
  energy: "energy",
  energyDelay: "energy × delay",
  memoryTransfers: "memory traffic",
};

/** Tells apart a baseline that was banked in several ways, and designs that share a name. */
export function labelOf(design: ComparedDesign, { designs }: Comparison): string {
  const namesakes = designs.filter(({ name }) => name === design.name);
  const twins = namesakes.filter(({ banks }) => banks === design.banks);
  const label = twins.length < namesakes.length ? `${design.name}, ${design.banks}-bank` : design.name;
  return twins.length > 1 ? `${label} (${twins.indexOf(design) + 1})` : label;
}

function ratioTable(comparison: Comparison, ratiosFor: (design: ComparedDesign) => Ratios): string {
  const figures = Object.keys(ratioHeadings) as (keyof Ratios)[];
  return table(
    comparison.designs.map((design, index) => {
      const label = labelOf(design, comparison);
      if (design.baseline === index) return [`Against ${label}`, ...Object.values(ratioHeadings)];
      return [`  ${label}`, ...figures.map((figure) => ratiosFor(design)[figure]?.toFixed(3) ?? "-")];
    }),
  );
}

function figuresOf(result: Result): string[] {
  if (differs(result)) return [...figureHeadings.map(() => "-"), "DIFFER"];
  const { counts, energy } = result;
  return [
    formatTime(microsecondsOf(result)),
    ...[energy.dynamicPj, energy.leakagePj, energy.totalPj].map(formatEnergy),
    formatShare(counts.misses, counts.accesses),
    formatCount(counts.memoryReads),
    formatCount(counts.memoryWrites),
    ...(isCosimResult(result) ? ["agree"] : []),
  ];
}

/** The headings, and a row for each run of one trace. */
export function figureTable(runs: readonly { label: string; result: Result }[]): string[][] {
  return [
    ["", ...figureHeadings, ...(isCosimResult(runs[0].result) ? ["RTL, model"] : [])],
    ...runs.map(({ label, result }) => [label, ...figuresOf(result)]),
  ];
}

function traceSection(comparison: Comparison, trace: number): string {
  const results = comparison.designs.map(({ runs }) => runs[trace].result);
  const whole = results.find((result) => !differs(result));
  const rows = figureTable(
    comparison.designs.map((design, index) => ({
      label: `  ${labelOf(design, comparison)}`,
      result: results[index],
    })),
  );
  return paragraphs(
    `Trace ${whole ? describeTrace(whole) : results[0].trace.name}\n${table(rows)}`,
    ratioTable(comparison, ({ runs }) => runs[trace].ratios),
  );
}

export function simulationNote(results: readonly CosimResult[]): string {
  if (!results.some(differs)) return `${agreement(results[0])} The figures are measured on the RTL.`;
  const traces = new Set(results.filter(differs).map(({ trace }) => trace.name));
  return `RTL and golden model DIFFER on ${listOf([...traces], "and")}, so figures are missing.`;
}

export function reportComparison(comparison: Comparison): string {
  const { designs, notes } = comparison;
  const results = designs.flatMap(({ runs }) => runs.map(({ result }) => result));
  const simulated = results.filter(isCosimResult);
  const traces = designs[0].runs.length;
  const caches = new Map(designs.map(({ name, runs }) => [name, describeCache(runs[0].result)]));
  return paragraphs(
    table([...caches], "ll"),
    ...designs[0].runs.map((_, trace) => traceSection(comparison, trace)),
    traces > 1 &&
      `Geometric mean of ${traces} traces\n${ratioTable(comparison, (design) => design.geometricMean)}`,
    simulated.length > 0 && simulationNote(simulated),
    [...notes, ...pricingNotes(results)].join("\n"),
  );
}
