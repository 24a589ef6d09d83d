// The model's own `SetState`, which it keeps in this memory.

import { get } from "../variables.js";
import { Variable } from "./layout.js";

/** A set's mask of ways. */
export function waysIn(start: Variable, set: i32): i32 {
  return load<i32>(get(start) + 4 * set);
}

export function setWay(start: Variable, set: i32, way: i32, bit: i32): void {
  store<i32>(get(start) + 4 * set, (waysIn(start, set) & ~(1 << way)) | (bit << way));
}

/** Where the line address or the last use of a way is. */
export function wayAt(start: Variable, set: i32, way: i32): i32 {
  return get(start) + 8 * (set * get(Variable.Ways) + way);
}

/** The valid ways whose line addresses agree with this one in these bits. */
export function waysAlike(set: i32, address: u64, bits: u64): i32 {
  const first = wayAt(Variable.AddressesStart, set, 0);
  let ways = 0;
  for (let way = 0; way < get(Variable.Ways); way++)
    ways |= i32(((load<u64>(first + 8 * way) ^ address) & bits) === 0) << way;
  return ways & waysIn(Variable.ValidStart, set);
}

export function makeNewest(set: i32, way: i32): void {
  const uses = wayAt(Variable.LastUseStart, get(Variable.Sets), 0);
  store<f64>(uses, load<f64>(uses) + 1);
  store<f64>(wayAt(Variable.LastUseStart, set, way), load<f64>(uses));
}

/** The lowest invalid way, or else the oldest. */
export function victimOf(set: i32): i32 {
  const free = ctz(~waysIn(Variable.ValidStart, set));
  if (free < get(Variable.Ways)) return free;
  const first = wayAt(Variable.LastUseStart, set, 0);
  let oldest = 0;
  for (let way = 1; way < get(Variable.Ways); way++)
    oldest = select<i32>(way, oldest, load<f64>(first + 8 * way) < load<f64>(first + 8 * oldest));
  return oldest;
}
