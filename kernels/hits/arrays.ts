// The model's own arrays, which `Lines`, `Lru` and a `WayTable` keep in this memory.

import { get } from "../variables.js";
import { Variable } from "./layout.js";

export const noWay = -1;

/** Where the word of a set is, with a bit for each way. */
export function waysAt(start: Variable, set: i32): i32 {
  return get(start) + 4 * set;
}

/** Where the line address or the last use of a way is. */
export function wayAt(start: Variable, set: i32, way: i32): i32 {
  return get(start) + 8 * (set * get(Variable.Ways) + way);
}

export function setWay(start: Variable, set: i32, way: i32, bit: i32): void {
  store<i32>(waysAt(start, set), (load<i32>(waysAt(start, set)) & ~(1 << way)) | (bit << way));
}

export function validWays(set: i32): i32 {
  return load<i32>(waysAt(Variable.ValidStart, set));
}

export function homeOf(address: u64): i32 {
  return i32(address) & (get(Variable.Sets) - 1);
}

/** The buffer's key for a first probe. */
export function keyOf(set: i32, address: u64): i32 {
  return set | (i32(address) & get(Variable.SteerMask));
}

/** The valid ways whose line addresses agree with this one in these bits. */
export function waysAlike(set: i32, address: u64, bits: u64): i32 {
  const first = wayAt(Variable.AddressesStart, set, 0);
  let ways = 0;
  for (let way = 0; way < get(Variable.Ways); way++)
    ways |= i32(((load<u64>(first + 8 * way) ^ address) & bits) === 0) << way;
  return ways & validWays(set);
}

export function match(set: i32, address: u64): i32 {
  const matches = waysAlike(set, address, u64.MAX_VALUE);
  return matches === 0 ? noWay : ctz(matches);
}

export function waysOfHome(set: i32, address: u64): i32 {
  return waysAlike(set, address, get(Variable.Sets) - 1);
}

/** The ways at which a probe is aimed, unless it is a secondary one. */
export function probedWays(set: i32, address: u64): i32 {
  return get(Variable.SteerMask) === 0 ? get(Variable.AllWays) : waysOfHome(set, address);
}

export function usableWays(set: i32): i32 {
  return load<i32>(waysAt(Variable.TableStart, set)) ^ get(Variable.TableFlip);
}
