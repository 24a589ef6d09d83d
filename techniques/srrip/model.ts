import { hasWay, type ModelContext, type ModelParts } from "cachesmith/plugin";

/** Gives up the first line whose next use is predicted to be the most distant. */
export function model(cache: ModelContext, { rrpvBits }: { rrpvBits: number }): ModelParts {
  const { sets, ways } = cache.design;
  const distant = 2 ** rrpvBits - 1;
  // For each set, a value for each way. A write replaces the row, so the sets can share their first.
  const rows: number[][] = new Array(sets).fill(new Array(ways).fill(0));
  const registers = cache.table("rrpv", sets, ways * rrpvBits);
  const agings = cache.counter("srripAgings");

  function write(set: number, change: (value: number, way: number) => number): void {
    const row = rows[set].map(change);
    registers.write(rows[set], row);
    rows[set] = row;
  }

  function victim(set: number, candidates: number): number {
    const values = rows[set].map((value, way) => (hasWay(candidates, way) ? value : -1));
    const highest = Math.max(...values);
    if (highest < distant) {
      agings.add();
      write(set, (value, way) => (hasWay(candidates, way) ? value + distant - highest : value));
    }
    return values.indexOf(highest);
  }

  const predict = (predicted: number) => (set: number, used: number) =>
    write(set, (value, way) => (way === used ? predicted : value));
  return {
    replacement: {
      victim,
      written: predict(distant - 1),
      hit: predict(0),
      cleared: (set) => write(set, () => 0),
    },
    repeatable: true,
  };
}
