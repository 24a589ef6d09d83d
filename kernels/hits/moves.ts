// Lines on their way into ways and out of them, as golden/core/mover.ts moves them under LRU.

import { get } from "../variables.js";
import { homeOf, noWay, setWay, validWays, wayAt, waysAlike, waysAt } from "./arrays.js";
import { hasDirectory, track } from "./directory.js";
import { Tally, Total, Variable } from "./layout.js";
import { isAwake, levelOf, lower, mayHold, mode, need, noSet, spend } from "./levels.js";
import { leastRecent, useLast } from "./order.js";
import { addTo, tally } from "./tallies.js";

export function isDirty(set: i32, way: i32): i32 {
  return (load<i32>(waysAt(Variable.DirtyStart, set)) >> way) & 1;
}

function addressIn(set: i32, way: i32): u64 {
  return load<u64>(wayAt(Variable.AddressesStart, set, way));
}

export function take(set: i32, way: i32): void {
  setWay(Variable.ValidStart, set, way, 0);
  track(set, way, addressIn(set, way), -1);
  addTo(Total.Takes, 1);
}

export function install(set: i32, way: i32, address: u64, dirty: i32): void {
  store<u64>(wayAt(Variable.AddressesStart, set, way), address);
  setWay(Variable.ValidStart, set, way, 1);
  setWay(Variable.DirtyStart, set, way, dirty);
  track(set, way, address, 1);
  useLast(set, way);
  tally(set, way, Tally.Puts, 1);
  spend(1);
}

/** In a full active set: the lines that a swap would send where they belong, else any misplaced, else all. */
function leastWanted(set: i32, swapSet: i32): i32 {
  const swappable = swapSet === noSet ? 0 : waysAlike(set, swapSet, get(Variable.SetMask));
  if (swappable !== 0) return swappable;
  const misplaced = validWays(set) & ~waysAlike(set, set, get(Variable.SetMask));
  return misplaced === 0 ? get(Variable.AllWays) : misplaced;
}

function pick(set: i32, swapSet: i32): i32 {
  if (!isAwake(set)) addTo(Total.Demotions, 1);
  const free = ctz(~validWays(set));
  if (free < get(Variable.Ways)) return free;
  const canMisplace = get(Variable.Levels) > 1 && isAwake(set);
  return leastRecent(set, canMisplace ? leastWanted(set, swapSet) : get(Variable.AllWays));
}

/** `noSet` if the line leaves the cache. */
function nextSet(set: i32, home: i32, swapSet: i32): i32 {
  if (isAwake(set) && swapSet !== noSet && mayHold(swapSet, home)) return swapSet;
  const level = (isAwake(set) ? mode() : levelOf(set)) - 1;
  return level === 0 ? noSet : lower(level, home);
}

/** Of an occupied way. Its data is read only if the line goes somewhere. */
function vacate(set: i32, way: i32, lifts: bool): void {
  if (!lifts && !hasDirectory()) return;
  tally(set, way, Tally.OtherTagReads, 1);
  tally(set, way, Tally.OtherDataReads, i32(lifts));
  addTo(Total.Lifts, i32(lifts));
  spend(get(Variable.HitCycles));
  take(set, way);
}

/**
 * Picks a way in the active set, sends on whatever it holds, and returns it.
 * A secondary hit gives the set and the way that it has left free; anything else gives `noSet`.
 */
export function makeRoom(activeSet: i32, swapSet: i32, swapWay: i32): i32 {
  let activeWay = noWay;
  let carried: u64 = 0;
  let carriesDirty = 0;
  for (let set = activeSet; set !== noSet; ) {
    const way = set === swapSet ? swapWay : pick(set, swapSet);
    need(set);
    const occupied = (validWays(set) >> way) & 1;
    const address = addressIn(set, way);
    const dirty = occupied & isDirty(set, way);
    const next = occupied ? nextSet(set, homeOf(address), swapSet) : noSet;
    if (occupied) vacate(set, way, dirty === 1 || next !== noSet);
    spend(1);
    if (activeWay === noWay) activeWay = way;
    else install(set, way, carried, carriesDirty);
    const writesBack = next === noSet ? dirty : 0;
    addTo(Total.WriteBacks, writesBack);
    spend(writesBack);
    carried = address;
    carriesDirty = dirty;
    set = next;
  }
  return activeWay;
}
