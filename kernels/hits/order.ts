// The order of use, as `Lru` keeps it.

import { get } from "../variables.js";
import { wayAt } from "./arrays.js";
import { Variable } from "./layout.js";

export function useLast(set: i32, way: i32): void {
  const uses = wayAt(Variable.LastUseStart, get(Variable.Sets), 0);
  store<f64>(uses, load<f64>(uses) + 1);
  store<f64>(wayAt(Variable.LastUseStart, set, way), load<f64>(uses));
}

/** Of some valid ways. */
export function leastRecent(set: i32, ways: i32): i32 {
  const first = wayAt(Variable.LastUseStart, set, 0);
  let oldest = ctz(ways);
  for (let rest = ways & (ways - 1); rest !== 0; rest &= rest - 1)
    oldest = select<i32>(ctz(rest), oldest, load<f64>(first + 8 * ctz(rest)) < load<f64>(first + 8 * oldest));
  return oldest;
}
