// Problems that many techniques can have. Each yields none if all is well.

import { formatBytes } from "../common/bytes.js";
import type { Problem } from "../contracts/config.js";
import type { Geometry } from "../contracts/design.js";

/** The longest Verilog vector that every tool must take. */
const longestVector = 65536;

/** `what` needs so many sets, as in "4 banks". */
export function* needsSets(key: string, what: string, sets: number, cache: Geometry): Iterable<Problem> {
  if (cache.sets >= sets) return;
  const size = formatBytes(sets * cache.ways * cache.lineBytes);
  yield {
    key,
    reason: `${what} need at least ${sets} sets, and this cache has ${cache.sets}. Raise size to ${size}.`,
  };
}

export function* needsWays(key: string, name: string, { ways }: Geometry): Iterable<Problem> {
  if (ways === 1) yield { key, reason: `${name} chooses among ways, and this cache has one. Raise ways.` };
}

/** For a technique that keeps a bit for each line, or for each set, in one vector. */
export function* fitsVector(key: string, of: "lines" | "sets", { sets, ways }: Geometry): Iterable<Problem> {
  const bits = of === "lines" ? sets * ways : sets;
  if (bits > longestVector) {
    yield {
      key,
      reason: `is built for up to ${longestVector} ${of}, and this cache has ${bits}. Lower size, or raise lineBytes.`,
    };
  }
}

/** For a technique that takes a whole line from one read of the data array. */
export function* needsWideRows(what: string, { rowsPerLine }: Geometry): Iterable<Problem> {
  if (rowsPerLine > 1)
    yield { key: "dataBytes", reason: `${what} takes a whole line from one read. Remove dataBytes.` };
}
