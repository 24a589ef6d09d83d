// Fills the entries, from the model's own tags if its first lookup is simple enough.

import { get, put } from "../variables.js";
import { makeNewest, setWay, waysAlike, waysIn } from "./arrays.js";
import { cyclesAt, lineAt, slotAt, useUpLine } from "./cursor.js";
import { fieldOf, lineIn, setField, setLine, slotMask, writeSlot } from "./entries.js";
import { Field, Order, usesStart, Variable, wayBits } from "./layout.js";
import { miss } from "./miss.js";
import { repeat } from "./repeat.js";
import { reopen } from "./tallies.js";

/** Gives its entry, for reads, to the line of the record at `At`. A hit on it reads these ways. */
export function remember(set: i32, way: i32, tagWays: i32, dataWays: i32): void {
  const place = get(Variable.At) << 2;
  const entry = slotAt(place) & slotMask() & ~writeSlot;
  reopen(entry);
  setLine(entry, lineAt(place));
  setField(entry, Field.Set, set);
  setField(entry, Field.Way, way);
  setField(entry, Field.TagWays, tagWays);
  setField(entry, Field.DataWays, dataWays);
  setField(entry, Field.Key, i32(lineAt(place) >> get(Variable.OffsetBits)) & get(Variable.KeyMask));
}

function use(set: i32, way: i32): void {
  if (get(Variable.Order) === Order.Uses) makeNewest(set, way);
  if (get(Variable.Order) !== Order.Logged) return;
  store<i32>(4 * get(Variable.UsesLogged), (set << wayBits) | way, usesStart);
  put(Variable.UsesLogged, get(Variable.UsesLogged) + 1);
}

enum Finding {
  Hit,
  /** It has been played, and `At` is past it. */
  Miss,
  LeftToModel,
}

function find(place: i32, mayMiss: bool): Finding {
  const address = lineAt(place) >> get(Variable.OffsetBits);
  const set = i32(address) & get(Variable.SetMask);
  const matches = waysAlike(set, address, u64.MAX_VALUE);
  if (matches === 0) {
    const way = mayMiss ? miss(place, set, address) : -1;
    if (way < 0) return Finding.LeftToModel;
    remember(set, way, get(Variable.AllWays), get(Variable.AllWays));
    if (slotAt(place) < 0) useUpLine(place);
    else put(Variable.At, get(Variable.At) + 1);
    return Finding.Miss;
  }
  const low = waysIn(Variable.LowStart, set);
  if ((low & (get(Variable.LookupNeeds) | matches)) !== 0) return Finding.LeftToModel;
  const filter = u32(get(Variable.AddressFilter));
  const ways = filter === 0 ? get(Variable.AllWays) : waysAlike(set, address, filter);
  use(set, ctz(matches));
  remember(set, ctz(matches), ways & (~low | get(Variable.AwakeTags)), ways & ~low);
  return Finding.Hit;
}

/** Takes up to `most` accesses of the records from `At` up to `last`, and returns how many. The last of `most` is a hit. */
export function play(last: i32, most: i32): i32 {
  let left = most;
  put(Variable.NeedsLookup, 0);
  while (true) {
    left -= repeat(last, left);
    const place = get(Variable.At) << 2;
    if (place === last << 2 || left === 0 || cyclesAt(place) > get(Variable.Spare)) break;
    const slot = slotAt(place) & slotMask();
    const entry = slot & ~writeSlot;
    if (lineIn(entry) !== lineAt(place)) {
      if (!get(Variable.FindsLines)) {
        put(Variable.NeedsLookup, 1);
        break;
      }
      const finding = find(place, get(Variable.PlaysMisses) !== 0 && left > 1);
      if (finding === Finding.LeftToModel) break;
      left -= i32(finding === Finding.Miss);
      if (finding === Finding.Miss) continue;
    }
    if (slot === entry) continue;
    setWay(
      Variable.DirtyStart,
      fieldOf(entry, Field.Set),
      fieldOf(entry, Field.Way),
      get(Variable.WritesDirty),
    );
    setLine(slot, lineAt(place));
  }
  return most - left;
}
