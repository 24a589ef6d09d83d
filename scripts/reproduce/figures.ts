import type { Energy } from "../../src/power/energy.js";
import type { Result } from "./lab.js";
import { inLstp, type Pair } from "./lab.js";

export type Figure = (result: Result) => number;
export type Measure = (pair: Pair) => number;

export const cycles: Figure = (result) => result.cycles;
export const dynamicEnergy: Figure = ({ energy }) => energy.dynamicPj;
export const leakageEnergy: Figure = ({ energy }) => energy.leakagePj;
export const hpEnergy: Figure = ({ energy }) => energy.totalPj;
export const lstpEnergy: Figure = (result) => inLstp(result).energy.totalPj;
export const dataWays: Figure = ({ counts }) => counts.dataWays;
export const missRate: Figure = ({ counts }) => counts.misses / counts.accesses;

export function timesDelay(energy: Figure): Figure {
  return (result) => energy(result) * result.cycles;
}

/** The energy of the arrays whose names match. */
export function energyOf(names: RegExp, part: keyof Energy = "dynamicPj"): Figure {
  return ({ arrays }) => arrays.reduce((sum, array) => sum + (names.test(array.name) ? array[part] : 0), 0);
}

export function share(figure: Figure): Measure {
  return ({ ours, base }) => figure(ours) / figure(base);
}

export function saving(figure: Figure): Measure {
  return (pair) => 1 - share(figure)(pair);
}

export const extraTime: Measure = (pair) => share(cycles)(pair) - 1;

export function ratios(pairs: readonly Pair[], figure: Figure): number[] {
  return pairs.map(share(figure));
}

export function searched(pairs: readonly Pair[]): Pair[] {
  return pairs.filter(({ heldOut }) => !heldOut);
}

export function heldOut(pairs: readonly Pair[]): Pair[] {
  return pairs.filter((pair) => pair.heldOut);
}

export function geomean(values: readonly number[]): number {
  return values.reduce((product, value) => product * value ** (1 / values.length), 1);
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
