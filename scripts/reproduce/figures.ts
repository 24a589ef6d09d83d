import type { Energy } from "../../src/power/energy.js";
import { bundledTraces } from "../../src/trace/bundled.js";
import type { Result } from "./lab.js";
import { inLstp, type Pair } from "./lab.js";

export const l1Trace = "gcc-l1";
export const l2Traces = bundledTraces.filter(({ level }) => level === 2).map(({ name }) => name);

export type Figure = (result: Result) => number;

export const cycles: Figure = (result) => result.cycles;
export const dynamicEnergy: Figure = ({ energy }) => energy.dynamicPj;
export const leakageEnergy: Figure = ({ energy }) => energy.leakagePj;
export const hpEnergy: Figure = ({ energy }) => energy.totalPj;
export const lstpEnergy: Figure = (result) => inLstp(result).energy.totalPj;
export const dataWays: Figure = ({ counts }) => counts.dataWays;

export function timesDelay(energy: Figure): Figure {
  return (result) => energy(result) * result.cycles;
}

/** The energy of the arrays whose names match. */
export function energyOf(names: RegExp, part: keyof Energy = "dynamicPj"): Figure {
  return ({ arrays }) => arrays.reduce((sum, array) => sum + (names.test(array.name) ? array[part] : 0), 0);
}

export function ratios(pairs: readonly Pair[], figure: Figure): number[] {
  return pairs.map(({ ours, base }) => figure(ours) / figure(base));
}

export function geomean(values: readonly number[]): number {
  return values.reduce((product, value) => product * value ** (1 / values.length), 1);
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
