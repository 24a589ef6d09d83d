import { coreCounts } from "../../contracts/activity.js";
import type { ActiveTechnique, Counter } from "../../contracts/technique.js";
import { withItsBases } from "./activate.js";
import type { Installed } from "./installed.js";

/** Programs read CSV columns by their place, so these keep theirs, and any other count comes after them. */
const firstColumns: readonly string[] = [
  ...coreCounts.slice(0, coreCounts.indexOf("sleepWays") + 1),
  ..."demotions modeChanges setBufferHits extraProbes lineBufferHits wakeStalls decays resizes".split(" "),
];

/** Every count that a result has, whichever of these techniques are on. */
export function counterNamesOf(installed: Installed): string[] {
  const names = [
    ...coreCounts,
    ...installed.flatMap(({ technique }) => Object.keys(technique.counters ?? {})),
  ];
  return [...new Set([...firstColumns.filter((name) => names.includes(name)), ...names])];
}

/** The counters that apply to a cache with these techniques. */
export function countersOf(active: readonly ActiveTechnique[]): (Counter<unknown> & { name: string })[] {
  return active.flatMap(withItsBases).flatMap(({ technique, options }) =>
    Object.entries(technique.counters ?? {})
      .map(([name, counter]) => ({ name, ...(typeof counter === "string" ? { label: counter } : counter) }))
      .filter(({ when }) => when?.(options) ?? true),
  );
}
