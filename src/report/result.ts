import { labelsOf } from "../config/labels.js";
import { type Energy, type PricedArray, sumEnergy } from "../power/energy.js";
import { microsecondsOf, type Result } from "../result/result.js";
import { describeCache, describeTrace, pricingNotes } from "./describe.js";
import { formatCount, formatEnergy, formatShare, formatTime, paragraphs, plural, table } from "./format.js";

type Row = [label: string, count: number, detail: string];

/** The counts of the techniques in use, shown even when they are 0. Hits come with their share of the accesses. */
function techniqueRows(result: Result): Row[] {
  const { counts } = result;
  const extraProbes = counts.extraProbes > 0 && { extraProbes: "Extra lookups" };
  return Object.entries({ ...labelsOf(result).counts, ...extraProbes }).map(([name, label]) => {
    const count = counts[name as keyof Result["counts"]];
    return [label, count, name.endsWith("Hits") ? formatShare(count, counts.accesses) : ""];
  });
}

function summary(result: Result): string {
  const { cycles, counts } = result;
  const rows: Row[] = [
    [
      "Cycles",
      cycles,
      `${formatTime(microsecondsOf(result))}, ${(cycles / counts.accesses).toFixed(2)} an access`,
    ],
    ["Accesses", counts.accesses, `${plural(counts.reads, "read")}, ${plural(counts.writes, "write")}`],
    [
      "Misses",
      counts.misses,
      `${formatShare(counts.misses, counts.accesses)}: ${plural(counts.readMisses, "read")}, ${plural(counts.writeMisses, "write")}`,
    ],
    [
      "Ways read",
      counts.tagWays + counts.dataWays,
      `${formatCount(counts.tagWays)} tag, ${formatCount(counts.dataWays)} data`,
    ],
  ];
  rows.push(...techniqueRows(result));
  rows.push([
    "Memory transfers",
    counts.memoryReads + counts.memoryWrites,
    `${plural(counts.memoryReads, "read")}, ${plural(counts.memoryWrites, "write")} (${plural(counts.writebacks, "write-back")})`,
  ]);
  return table(
    rows.map(([label, count, detail]) => [label, formatCount(count), detail]),
    "lrl",
  );
}

/** The banks and ways of one SRAM go together, as do all the registers of a single row. */
export function groupOf({ name, kind, rows }: PricedArray): string {
  return kind === "flops" && rows === 1 ? "registers" : name.replace(/(_[bw]\d+)+$/, "");
}

function energyTable({ arrays, energy }: Result): string {
  const row = (name: string, { dynamicPj, leakagePj, totalPj }: Energy): string[] => [
    name,
    ...[dynamicPj, leakagePj, totalPj].map(formatEnergy),
    formatShare(totalPj, energy.totalPj),
  ];
  const groups = [...new Set(arrays.map(groupOf))]
    .map((name) => ({ name, sum: sumEnergy(arrays.filter((array) => groupOf(array) === name)) }))
    .sort((a, b) => b.sum.totalPj - a.sum.totalPj);
  return table([
    ["Energy", "dynamic", "leakage", "total", "share"],
    ...groups.map(({ name, sum }) => row(`  ${name}`, sum)),
    row("All", energy),
  ]);
}

export function reportResult(result: Result): string {
  const heading = [
    ["Cache", describeCache(result)],
    ["Trace", describeTrace(result)],
  ];
  return paragraphs(
    table(heading, "ll"),
    summary(result),
    energyTable(result),
    pricingNotes([result]).join("\n"),
  );
}
