// Fills the entries from the model's own tags, for a cache whose first probe is of the set that the address names.

import { get, put } from "../variables.js";
import { match, noWay, probedWays, setWay, usableWays } from "./arrays.js";
import { bytesAt, cyclesAt, lineAt, slotAt } from "./cursor.js";
import { fieldOf, lineIn, setField, setLine, slotMask, writeSlot } from "./entries.js";
import { Field, usesStart, Variable, wayBits } from "./layout.js";
import { miss, missCycles, useLast } from "./miss.js";
import { repeat } from "./repeat.js";
import { reopen } from "./tallies.js";

function logUse(set: i32, way: i32): void {
  store<i32>(4 * get(Variable.UsesLogged), (set << wayBits) | way, usesStart);
  put(Variable.UsesLogged, get(Variable.UsesLogged) + 1);
}

/** A write of a whole line fetches nothing, which makes it a miss of another kind. */
function canMiss(place: i32): bool {
  const fetches = bytesAt(place) >> get(Variable.OffsetBits) === 0;
  return get(Variable.MemoryCycles) > 0 && fetches && cyclesAt(place) + missCycles(1) <= get(Variable.Spare);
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
  setField(entry, Field.Key, set | (i32(address) & get(Variable.SteerMask)));
}

/** Gives the line of the access at this place to its slot. Returns false if the access is left to the core. */
function open(place: i32): bool {
  const slot = slotAt(place) & slotMask();
  const entry = slot & ~writeSlot;
  const line = lineAt(place);
  const address = line >> get(Variable.OffsetBits);
  const set = i32(address) & get(Variable.SetMask);
  if (lineIn(entry) !== line) {
    let way = match(set, address);
    if (way === noWay && canMiss(place)) way = miss(set, address, bytesAt(place));
    if (way === noWay || (~usableWays(set) & (get(Variable.ProbeNeeds) | (1 << way))) !== 0) return false;
    if (get(Variable.LastUseStart) === 0) logUse(set, way);
    else useLast(set, way);
    remember(entry, line, set, way);
  }
  if (slot !== entry) {
    setWay(Variable.DirtyStart, set, fieldOf(entry, Field.Way));
    setLine(slot, line);
  }
  return true;
}

/** As `repeat`, but it goes on through every access that it can find for itself. */
export function play(last: i32, most: i32): i32 {
  let left = most;
  put(Variable.UsesLogged, 0);
  while (true) {
    left -= repeat(last, left);
    const at = get(Variable.At);
    if (at === last || left === 0 || cyclesAt(at << 2) > get(Variable.Spare) || !open(at << 2)) break;
  }
  return most - left;
}
