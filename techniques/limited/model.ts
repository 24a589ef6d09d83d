import {
  countOnes,
  lowestWay,
  type ModelContext,
  type ModelParts,
  Outcome,
  SetList,
} from "cachesmith/plugin";
import type { Options } from "./keys.js";
import { victimCache } from "./model-victim-cache.js";

/** Reads the ways that were used in the interval before. A miss there lifts the set's limit, and reads the others. */
export function model(
  cache: ModelContext,
  options: Options,
  { random }: Record<string, ModelParts>,
): ModelParts {
  const { index } = cache;
  const { sets, ways, allWays } = cache.array;
  // By set: the lines used in this interval, and those that a first lookup reads.
  const used = new Int32Array(sets);
  const limit = new Int32Array(sets).fill(allWays);
  const flaggedSets = new SetList(sets);
  flaggedSets.addRange(0, sets);
  const intervals = cache.everyAccesses({ timer: "lookup_timer", length: options.interval, onEnd });
  const useFlags = intervals.clearedRegisters("use_flags", sets, ways);
  const limitFlags = cache.registers("limit_flags", sets, ways);
  const victims = options.victims > 0 ? victimCache(cache, options.victims) : undefined;

  function onEnd(): void {
    let flips = 0;
    flaggedSets.sweep((set) => {
      flips += countOnes(used[set] ^ limit[set]);
      limit[set] = used[set];
      used[set] = 0;
      return limit[set] !== 0;
    });
    limitFlags.writeBits(sets * ways, flips);
  }

  return {
    lookup: {
      first: (access, lookup) => lookup.aim(Outcome.Primary, index.setOf(access), limit[index.setOf(access)]),
      next(_access, lookup) {
        const { set } = lookup;
        const others = allWays & ~limit[set];
        if (others === 0) return false;
        limitFlags.write(limit[set], allWays);
        limit[set] = allWays;
        flaggedSets.add(set);
        lookup.aim(Outcome.Primary, set, others);
        return true;
      },
    },
    replacement: {
      victim(set) {
        // The LFSR moves on whether or not its choice is taken.
        const drawn = random.replacement?.victim(set, allWays) ?? 0;
        return used[set] === allWays ? drawn : lowestWay(~used[set]);
      },
    },
    victimCache: victims,
    observer: {
      used(set, way) {
        useFlags.write(1, used[set], used[set] | (1 << way));
        used[set] |= 1 << way;
        flaggedSets.add(set);
      },
      interrupted(by) {
        if (by === "command") victims?.empty();
      },
    },
  };
}
