import { type Energy, sumEnergy } from "../../../power/energy.js";
import type { Result } from "../../../result/result.js";
import { formatCount, formatEnergy } from "../../format.js";
import { groupOf } from "../../result.js";
import { stackedBars } from "../charts/bars.js";
import { palette } from "../charts/draw.js";
import type { Html } from "../markup.js";

export interface LabelledResult {
  label: string;
  result: Result;
}

function chart(
  title: string,
  runs: readonly LabelledResult[],
  format: (value: number) => string,
  parts: [name: string, of: (result: Result) => number][],
): Html {
  const series = parts.map(([name, of]) => ({ name, values: runs.map(({ result }) => of(result)) }));
  return stackedBars({ title, rows: runs.map(({ label }) => label), series, format });
}

export function energyChart(runs: readonly LabelledResult[]): Html {
  return chart("Leakage and dynamic energy of each design", runs, formatEnergy, [
    ["leakage", ({ energy }) => energy.leakagePj],
    ["dynamic", ({ energy }) => energy.dynamicPj],
  ]);
}

/** Groups of arrays, by the largest share that each has of any run's leakage or dynamic energy. */
function rankedGroups(runs: readonly LabelledResult[]): string[] {
  const shares = new Map<string, number>();
  for (const { result } of runs) {
    for (const group of new Set(result.arrays.map(groupOf))) {
      const own = sumEnergy(result.arrays.filter((array) => groupOf(array) === group));
      const share = (part: keyof Energy): number => own[part] / (result.energy[part] || 1);
      shares.set(group, Math.max(shares.get(group) ?? 0, share("dynamicPj"), share("leakagePj")));
    }
  }
  return [...shares].sort(([, a], [, b]) => b - a).map(([group]) => group);
}

/** The groups that get a colour of their own. One list for a page keeps their colours the same throughout. */
export function chartedGroups(runs: readonly LabelledResult[]): string[] {
  const groups = rankedGroups(runs);
  return groups.length > palette.length ? groups.slice(0, palette.length - 1) : groups;
}

export function arrayChart(
  runs: readonly LabelledResult[],
  part: keyof Energy,
  groups: readonly string[],
): Html {
  const nameOf = (array: Result["arrays"][number]): string =>
    groups.includes(groupOf(array)) ? groupOf(array) : "others";
  const names = new Set([...groups, ...runs.flatMap(({ result }) => result.arrays.map(nameOf))]);
  return chart(
    "Energy of each design by array",
    runs,
    formatEnergy,
    [...names].map((name) => [
      name,
      ({ arrays }) => sumEnergy(arrays.filter((array) => nameOf(array) === name))[part],
    ]),
  );
}

export function trafficChart(runs: readonly LabelledResult[]): Html {
  return chart("Memory reads and writes of each design", runs, formatCount, [
    ["reads", ({ counts }) => counts.memoryReads],
    ["writes", ({ counts }) => counts.memoryWrites],
  ]);
}
