// A miss of a plain cache. The model has measured its cycles and its counts.

import { get, put } from "../variables.js";
import { makeNewest, setWay, victimOf, wayAt, waysIn } from "./arrays.js";
import { bytesAt, gapAt, slotAt } from "./cursor.js";
import { writeSlot } from "./entries.js";
import { missCyclesStart, missesStart, Tally, Variable } from "./layout.js";
import { tally } from "./tallies.js";

/** Returns the way that takes the line, or −1 if there are not the cycles to spare. */
export function miss(place: i32, set: i32, address: u64): i32 {
  const isWrite = i32((slotAt(place) & writeSlot) !== 0);
  const kind = isWrite + i32(bytesAt(place) >> get(Variable.OffsetBits));
  const way = victimOf(set);
  const isDirty = ((waysIn(Variable.ValidStart, set) & waysIn(Variable.DirtyStart, set)) >> way) & 1;
  const at = 4 * (2 * kind + isDirty);
  const spare = get(Variable.Spare) - gapAt(place) - load<i32>(at, missCyclesStart);
  if (spare < 0) return -1;
  put(Variable.Spare, spare);
  put(Variable.Misses, get(Variable.Misses) + 1);
  store<i32>(at, load<i32>(at, missesStart) + 1, missesStart);

  store<u64>(wayAt(Variable.AddressesStart, set, way), address);
  setWay(Variable.ValidStart, set, way, 1);
  setWay(Variable.DirtyStart, set, way, isWrite & get(Variable.WritesDirty));
  makeNewest(set, way);
  tally(set, get(Variable.Ways), Tally.TagReads, 1);
  tally(set, get(Variable.Ways), Tally.DataReads, 1 - isWrite);
  tally(set, way, Tally.VictimReads, isDirty);
  tally(set, way, Tally.LineWrites, 1);
  return way;
}
