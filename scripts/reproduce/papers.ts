import { dynamicEnergy, energyOf, leakageEnergy, type Measure } from "./figures.js";
import type { Lab, Pair, Setup } from "./lab.js";
import { meanCell } from "./markdown.js";

/** `l1-plain` in a paper's shape, with a technique and without. Both are keys, separated by spaces. */
export function asPublished(lab: Lab, shape: string, technique: string, setup: Setup): Promise<Pair[]> {
  const keys = (...texts: string[]): string[] => texts.flatMap((text) => text.split(" "));
  return lab.pairs(["l1-plain", keys(shape, technique)], ["l1-plain", keys(shape)], setup);
}

/** What the arrays of these names use, over the plain cache's dynamic energy. */
export function dynamicOf(names: RegExp): Measure {
  return ({ ours, base }) => energyOf(names)(ours) / dynamicEnergy(base);
}

/** What they leak, over what the plain cache leaks. */
export function leakOf(names: RegExp): Measure {
  return ({ ours, base }) => energyOf(names, "leakagePj")(ours) / leakageEnergy(base);
}

/** A row of percentages, with a cell for each column's programs. */
export function measured(label: string, columns: readonly Pair[][], measure: Measure): string[] {
  return [label, ...columns.map((pairs) => meanCell(pairs, measure))];
}
