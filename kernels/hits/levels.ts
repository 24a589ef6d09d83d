// The places of a variable level cache, and the waking of its sets. A plain cache has one level.

import { get, put } from "../variables.js";
import { Tally, Variable } from "./layout.js";
import { tallyBank } from "./tallies.js";

export const noSet = -1;

/** Call with each step's cycles. `Spare` is the clock, and runs backwards. */
export function spend(cycles: i32): void {
  put(Variable.Spare, get(Variable.Spare) - cycles);
}

export function isAwake(set: i32): bool {
  return set <= get(Variable.SetMask);
}

/** Of a sleeping set. */
export function levelOf(set: i32): i32 {
  return clz(set) - clz(get(Variable.Sets));
}

export function mode(): i32 {
  return levelOf(get(Variable.SetMask) + 1) + 1;
}

export function lower(level: i32, home: i32): i32 {
  const size = get(Variable.Sets) >> level;
  return size + (home & (size - 1));
}

export function partner(level: i32, home: i32): i32 {
  const size = get(Variable.Sets) >> level;
  return (home & (2 * size - 1)) ^ size;
}

/** 0 for the home itself, and k for its partner(k). */
export function placeOf(home: i32, set: i32): i32 {
  const difference = home ^ set;
  return difference === 0 ? 0 : levelOf(difference & -difference);
}

export function mayHold(set: i32, home: i32): bool {
  const place = placeOf(home, set);
  return place === 0 || (place < get(Variable.Levels) && partner(place, home) === set);
}

let wokenSet = noSet;
let spareAtWake = 0;

export function release(): void {
  if (wokenSet === noSet) return;
  tallyBank(wokenSet, Tally.Wakes, 1);
  tallyBank(wokenSet, Tally.WokenCycles, spareAtWake - get(Variable.Spare));
  wokenSet = noSet;
}

export function need(set: i32): void {
  if (isAwake(set) || set === wokenSet) return;
  release();
  wokenSet = set;
  spareAtWake = get(Variable.Spare);
  spend(get(Variable.WakeCycles));
}
