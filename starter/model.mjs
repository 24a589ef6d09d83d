import { hasWay } from "cachesmith/plugin";

/** @type {import("cachesmith/plugin").Technique["model"]} */
export function model(cache, { hitsProtect }) {
  const { sets, ways } = cache.design;
  // For each set, a mask of the way that was used last. It is 0 in an empty set.
  const last = new Int32Array(sets);
  const registers = cache.table("last_used", sets, ways);
  const victims = cache.counter("myPolicyVictims");

  function write(set, mask) {
    registers.write(last[set], mask);
    last[set] = mask;
  }

  function victim(set, candidates) {
    victims.add();
    let way = 32 - Math.clz32(last[set]);
    while (!hasWay(candidates, way % ways)) way++;
    return way % ways;
  }

  const protect = (set, way) => write(set, 1 << way);
  return {
    replacement: {
      victim,
      written: protect,
      hit: hitsProtect ? protect : undefined,
      cleared: (set) => write(set, 0),
    },
  };
}
