// A miss of a plain cache with LRU. `repeat` then counts its access as a hit, and this is the difference.

import { get, put } from "../variables.js";
import { setWay, wayAt, waysAt } from "./arrays.js";
import { Tally, Variable } from "./layout.js";
import { tally } from "./tallies.js";

export function useLast(set: i32, way: i32): void {
  const uses = wayAt(Variable.LastUseStart, get(Variable.Sets), 0);
  store<f64>(uses, load<f64>(uses) + 1);
  store<f64>(wayAt(Variable.LastUseStart, set, way), load<f64>(uses));
}

function pick(set: i32): i32 {
  const free = ctz(~load<i32>(waysAt(Variable.ValidStart, set)));
  if (free < get(Variable.Ways)) return free;
  const first = wayAt(Variable.LastUseStart, set, 0);
  let oldest = 0;
  for (let way = 1; way < get(Variable.Ways); way++)
    oldest = select<i32>(way, oldest, load<f64>(first + 8 * way) < load<f64>(first + 8 * oldest));
  return oldest;
}

/** The cycles beyond those of a read hit: the result and the fetch; making room while memory works; the put. */
export function missCycles(writesBack: i32): i32 {
  return 2 + max(writesBack ? get(Variable.HitCycles) + 2 : 1, get(Variable.MemoryCycles)) + 1;
}

/** Of an access that writes this many bytes, or none. Returns the way into which it puts the line. */
export function miss(set: i32, address: u64, bytes: i32): i32 {
  const way = pick(set);
  const dirty = waysAt(Variable.DirtyStart, set);
  const writesBack = ((load<i32>(waysAt(Variable.ValidStart, set)) & load<i32>(dirty)) >> way) & 1;
  const isWrite = i32(bytes > 0);
  store<u64>(wayAt(Variable.AddressesStart, set, way), address);
  setWay(Variable.ValidStart, set, way);
  store<i32>(dirty, load<i32>(dirty) & ~(1 << way));
  tally(set, way, isWrite ? Tally.WriteMisses : Tally.ReadMisses, 1);
  tally(set, way, Tally.WriteBacks, writesBack);
  // A write's bytes go in with the line, and take no cycle of their own.
  tally(set, way, Tally.Writes, -isWrite);
  tally(set, way, Tally.BytesWritten, -bytes);
  put(Variable.Spare, get(Variable.Spare) - missCycles(writesBack) + isWrite);
  return way;
}
