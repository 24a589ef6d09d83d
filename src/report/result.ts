import { type Energy, type PricedArray, sumEnergy } from "../power/energy.js";
import { microsecondsOf, type Result } from "../result/result.js";
import { describeCache, describeTrace, pricingNotes } from "./describe.js";
import { formatCount, formatEnergy, formatShare, formatTime, paragraphs, plural, table } from "./format.js";

type Row = [label: string, count: number, detail: string];

/** The counts of the techniques in use, shown even when they are 0. */
function techniqueRows({ config, counts }: Result): Row[] {
  const { levels, lookup, retention } = config;
  const ofAccesses = (label: string, count: number): Row => [
    label,
    count,
    formatShare(count, counts.accesses),
  ];
  const plain = (label: string, count: number): Row => [label, count, ""];
  return [
    levels && plain("Mode changes", counts.modeChanges),
    levels && plain("Demotions", counts.demotions),
    config.setBuffer !== "none" && ofAccesses("Set buffer hits", counts.setBufferHits),
    (config.lineBuffer || lookup.kind === "switched") &&
      ofAccesses("Line buffer hits", counts.lineBufferHits),
    lookup.kind === "limited" && lookup.victims > 0 && ofAccesses("Victim cache hits", counts.secondaryHits),
    (lookup.kind !== "parallel" || counts.extraProbes > 0) && plain("Extra probes", counts.extraProbes),
    retention && plain("Waits for a wake", counts.wakeStalls),
    retention?.kind === "decay" && plain("Lines decayed", counts.decays),
    config.resize && plain("Resizes", counts.resizes),
  ].filter((row) => Array.isArray(row));
}

function summary(result: Result): string {
  const { config, cycles, counts } = result;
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
  if (config.levels) {
    const kinds = (["primary", "secondary", "sleep"] as const).map(
      (kind) => `${formatCount(counts[`${kind}Hits`])} ${kind}`,
    );
    rows.splice(2, 0, ["Hits", counts.accesses - counts.misses, kinds.join(", ")]);
  }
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
    ["Cache", describeCache(result.config)],
    ["Trace", describeTrace(result)],
  ];
  return paragraphs(
    table(heading, "ll"),
    summary(result),
    energyTable(result),
    pricingNotes([result]).join("\n"),
  );
}
