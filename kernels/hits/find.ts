// Fills the entries from the model's own tags, for a cache whose first probe is of the set that the address names.

import { get, put } from "../variables.js";
import { keyOf, match, noWay, probedWays, setWay, usableWays } from "./arrays.js";
import { bytesAt, cyclesAt, gapAt, lineAt, slotAt, useUpLine } from "./cursor.js";
import { fieldOf, lineIn, setField, setLine, slotMask, writeSlot } from "./entries.js";
import { Field, usesStart, Variable, wayBits } from "./layout.js";
import { spend } from "./levels.js";
import { miss, mostMissCycles } from "./miss.js";
import { useLast } from "./order.js";
import { repeat } from "./repeat.js";
import { reopen } from "./tallies.js";

function logUse(set: i32, way: i32): void {
  store<i32>(4 * get(Variable.UsesLogged), (set << wayBits) | way, usesStart);
  put(Variable.UsesLogged, get(Variable.UsesLogged) + 1);
}

/** A write of a whole line fetches nothing, which makes it a miss of another kind. */
function canMiss(place: i32): bool {
  const fetches = bytesAt(place) >> get(Variable.OffsetBits) === 0;
  return get(Variable.Levels) > 0 && fetches && cyclesAt(place) + mostMissCycles() <= get(Variable.Spare);
}

/** Gives an entry, for reads, to a hit in this way. */
function remember(entry: i32, line: u64, set: i32, way: i32): void {
  const address = line >> get(Variable.OffsetBits);
  const probed = probedWays(set, address);
  const usable = usableWays(set);
  reopen(entry);
  setLine(entry, line);
  setField(entry, Field.Set, set);
  setField(entry, Field.Way, way);
  setField(entry, Field.TagWays, probed & (usable | get(Variable.AwakeTags)));
  setField(entry, Field.DataWays, probed & usable);
  setField(entry, Field.Key, keyOf(set, address));
}

/** Plays the access at this place, and moves past it. */
function playMiss(place: i32, set: i32): void {
  const slot = slotAt(place);
  const line = lineAt(place);
  spend(gapAt(place));
  const way = miss(set, line >> get(Variable.OffsetBits), i32((slot & writeSlot) !== 0));
  remember(slot & slotMask() & ~writeSlot, line, set, way);
  if (slot < 0) useUpLine(place);
  else put(Variable.At, get(Variable.At) + 1);
}

enum Opening {
  Ready,
  Played,
  LeftToCore,
}

/** Gives the line of the access at this place to its slot. */
function open(place: i32): Opening {
  const slot = slotAt(place) & slotMask();
  const entry = slot & ~writeSlot;
  const line = lineAt(place);
  const address = line >> get(Variable.OffsetBits);
  const set = i32(address) & get(Variable.SetMask);
  if (lineIn(entry) !== line) {
    const way = match(set, address);
    if (way === noWay) {
      if (!canMiss(place)) return Opening.LeftToCore;
      playMiss(place, set);
      return Opening.Played;
    }
    if ((~usableWays(set) & (get(Variable.ProbeNeeds) | (1 << way))) !== 0) return Opening.LeftToCore;
    if (get(Variable.LastUseStart) === 0) logUse(set, way);
    else useLast(set, way);
    remember(entry, line, set, way);
  }
  if (slot !== entry) {
    setWay(Variable.DirtyStart, set, fieldOf(entry, Field.Way), 1);
    setLine(slot, line);
  }
  return Opening.Ready;
}

/** As `repeat`, but it goes on through every access that it can find for itself. */
export function play(last: i32, most: i32): i32 {
  let left = most;
  put(Variable.UsesLogged, 0);
  while (true) {
    left -= repeat(last, left);
    const at = get(Variable.At);
    if (at === last || left === 0 || cyclesAt(at << 2) > get(Variable.Spare)) break;
    const opening = open(at << 2);
    if (opening === Opening.LeftToCore) break;
    left -= i32(opening === Opening.Played);
  }
  return most - left;
}
