// An access whose line is not in the set of its first probe, from its acceptance to its response.

import { get, put } from "../variables.js";
import { homeOf, keyOf, match, noWay, probedWays } from "./arrays.js";
import { listedWays } from "./directory.js";
import { Tally, Total, Variable } from "./layout.js";
import { lower, mode, need, noSet, partner, release, spend } from "./levels.js";
import { install, isDirty, makeRoom, take } from "./moves.js";
import { addTo, tally, tallyReads } from "./tallies.js";

/** More than it can take, without its gap: each level is probed and vacated once at most. */
export function mostMissCycles(): i32 {
  const step = get(Variable.WakeCycles) + get(Variable.HitCycles) + 2;
  return get(Variable.MemoryCycles) + 2 * (get(Variable.Levels) + 1) * step;
}

/** Whether the buffer answers the first probe. Either way it is then given up, which clears its marks. */
function askBuffer(key: i32): bool {
  const answers = key === get(Variable.Held);
  put(Variable.Probes, get(Variable.Probes) + i32(!answers));
  put(Variable.Marks, get(Variable.Marks) + (get(Variable.Marks) & 1));
  put(Variable.GiveUps, get(Variable.GiveUps) + 1);
  put(Variable.Held, -1);
  return answers;
}

function probeFirst(set: i32, address: u64, wantsData: i32): void {
  const ways = get(Variable.IsBuffered) && askBuffer(keyOf(set, address)) ? 0 : probedWays(set, address);
  tallyReads(set, ways, Tally.TagReads, 1);
  tallyReads(set, ways, Tally.DataReads, wantsData);
  spend(ways === 0 ? 1 : get(Variable.HitCycles));
}

/** Returns the way that holds the line, or `noWay`. */
function probeFurther(set: i32, address: u64, wantsData: i32, isSecondary: bool): i32 {
  const ways = isSecondary ? listedWays(set, address) : probedWays(set, address);
  if (ways === 0) return noWay;
  need(set);
  tallyReads(set, ways, Tally.OtherTagReads, 1);
  tallyReads(set, ways, Tally.OtherDataReads, wantsData);
  addTo(isSecondary ? Total.SecondaryProbes : Total.SleepProbes, 1);
  addTo(isSecondary ? Total.SecondaryWays : Total.SleepWays, popcnt(ways));
  addTo(Total.ExtraDataWays, wantsData * popcnt(ways));
  spend(get(Variable.HitCycles));
  return match(set, address);
}

/** Takes a line that has been found, and returns whether it is dirty. */
function takeOut(set: i32, way: i32, hasData: i32): i32 {
  tally(set, way, Tally.OtherDataReads, 1 - hasData);
  take(set, way);
  spend((hasData ? 0 : get(Variable.HitCycles)) + 1);
  return isDirty(set, way);
}

/** The result and the request take a cycle each, and room is made while memory works. */
function fetch(activeSet: i32, isWrite: i32): i32 {
  addTo(isWrite ? Total.WriteMisses : Total.ReadMisses, 1);
  put(Variable.Misses, get(Variable.Misses) + 1);
  spend(2);
  const spareAtArrival = get(Variable.Spare) - get(Variable.MemoryCycles);
  const way = makeRoom(activeSet, noSet, noWay);
  release();
  put(Variable.Spare, min(get(Variable.Spare), spareAtArrival));
  return way;
}

/** Returns the way of the active set into which it puts the line. */
export function miss(activeSet: i32, address: u64, isWrite: i32): i32 {
  const levels = get(Variable.Levels);
  const wantsData = get(Variable.IsBuffered) | (1 - isWrite);
  let dirty = isWrite;
  let activeWay = noWay;
  addTo(Total.Writes, isWrite);
  probeFirst(activeSet, address, wantsData);
  for (let position = 0; position < levels - 1 && activeWay === noWay; position++) {
    const level = mode() + position;
    const isSecondary = level < levels;
    const set = isSecondary ? partner(level, homeOf(address)) : lower(levels - 1 - position, homeOf(address));
    const way = probeFurther(set, address, wantsData, isSecondary);
    if (way === noWay) continue;
    addTo(isSecondary ? Total.SecondaryHits : Total.SleepHits, 1);
    put(Variable.SleepHits, get(Variable.SleepHits) + i32(!isSecondary));
    dirty |= takeOut(set, way, wantsData);
    activeWay = makeRoom(activeSet, isSecondary ? set : noSet, way);
    release();
  }
  if (activeWay === noWay) activeWay = fetch(activeSet, isWrite);
  install(activeSet, activeWay, address, dirty);
  return activeWay;
}
