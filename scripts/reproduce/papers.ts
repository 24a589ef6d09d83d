import { cycles, dynamicEnergy, energyOf, type Figure, l1Trace, leakageEnergy } from "./figures.js";
import type { Lab, Pair, Setup } from "./lab.js";
import { percent } from "./markdown.js";

/** `l1-plain` in a paper's shape, with a technique and without. Both are keys, separated by spaces. */
export async function asPublished(lab: Lab, shape: string, technique: string, setup: Setup): Promise<Pair> {
  const keys = (...texts: string[]): string[] => texts.flatMap((text) => text.split(" "));
  return {
    ours: await lab.run("l1-plain", l1Trace, { ...setup, set: keys(shape, technique) }),
    base: await lab.run("l1-plain", l1Trace, { ...setup, set: keys(shape), profiled: undefined }),
  };
}

export type Measure = (pair: Pair) => number;

export function share(figure: Figure): Measure {
  return ({ ours, base }) => figure(ours) / figure(base);
}

export function saving(figure: Figure): Measure {
  return (pair) => 1 - share(figure)(pair);
}

/** What the arrays of these names use, over the plain cache's dynamic energy. */
export function dynamicOf(names: RegExp): Measure {
  return ({ ours, base }) => energyOf(names)(ours) / dynamicEnergy(base);
}

/** What they leak, over what the plain cache leaks. */
export function leakOf(names: RegExp): Measure {
  return ({ ours, base }) => energyOf(names, "leakagePj")(ours) / leakageEnergy(base);
}

export const extraTime: Measure = (pair) => share(cycles)(pair) - 1;

/** A row of percentages, one for each pair. */
export function measured(label: string, pairs: readonly Pair[], measure: Measure): string[] {
  return [label, ...pairs.map((pair) => percent(measure(pair)))];
}
