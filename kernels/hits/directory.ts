// The model's NoD counters or VSL bitmaps: for each home, a word for each place that has one.

import { get } from "../variables.js";
import { homeOf, waysOfHome } from "./arrays.js";
import { DirectoryKind, Total, Variable } from "./layout.js";
import { placeOf } from "./levels.js";
import { addTo } from "./tallies.js";

export function hasDirectory(): bool {
  return get(Variable.DirectoryKind) !== DirectoryKind.None;
}

/** The ways that a secondary probe reads. */
export function listedWays(set: i32, address: u64): i32 {
  const ways = hasDirectory() ? waysOfHome(set, address) : 0;
  return ways !== 0 && get(Variable.DirectoryKind) === DirectoryKind.Counters ? get(Variable.AllWays) : ways;
}

/** A line enters a way, with a `sign` of 1, or leaves it. */
export function track(set: i32, way: i32, address: u64, sign: i32): void {
  if (!hasDirectory()) return;
  const firstPlace = i32(get(Variable.SteerMask) === 0);
  const place = placeOf(homeOf(address), set) - firstPlace;
  if (place < 0) return;
  const at =
    get(Variable.DirectoryStart) + 4 * (homeOf(address) * (get(Variable.Levels) - firstPlace) + place);
  store<i32>(
    at,
    load<i32>(at) + (get(Variable.DirectoryKind) === DirectoryKind.Bitmaps ? sign << way : sign),
  );
  addTo(Total.DirectoryWrites, 1);
}
