import { coreCounts } from "../../contracts/activity.js";
import type { ActiveTechnique, Counter } from "../../contracts/technique.js";
import { withItsBases } from "./activate.js";
import type { Installed } from "./installed.js";

/** Every count that a result has, whichever of these techniques are on. */
export function counterNamesOf(installed: Installed): string[] {
  return [
    ...new Set([
      ...coreCounts,
      ...installed.flatMap(({ technique }) => Object.keys(technique.counters ?? {})),
    ]),
  ];
}

/** The counters that apply to a cache with these techniques. */
export function countersOf(active: readonly ActiveTechnique[]): (Counter<unknown> & { name: string })[] {
  return active.flatMap(withItsBases).flatMap(({ technique, options }) =>
    Object.entries(technique.counters ?? {})
      .map(([name, counter]) => ({ name, ...(typeof counter === "string" ? { label: counter } : counter) }))
      .filter(({ when }) => when?.(options) ?? true),
  );
}
