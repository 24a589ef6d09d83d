import {
  type ArrayLookup,
  leavesCache,
  type ModelContext,
  Outcome,
  type Placement,
  type WayMask,
} from "cachesmith/plugin";
import type { Levels } from "./model-levels.js";

/** Puts a line into its active set, and passes what it displaces down through the sleeping levels. */
export function demotion(cache: ModelContext, levels: Levels, hasDirectory: boolean): Placement {
  const { array, index } = cache;
  const demotions = cache.counter("demotions");

  /** In a full active set: the lines that a swap would send where they belong, else any misplaced, else all. */
  function leastWanted(set: number, found: ArrayLookup): WayMask {
    const swappable =
      found.outcome === Outcome.Secondary ? array.waysIndexing(set, found.set, index.sets) : 0;
    return swappable || array.misplacedWays(set, index.sets) || array.allWays;
  }

  return {
    movesHits: true,
    readsVictimTags: hasDirectory,
    chooseWay(set, found) {
      if (found.outcome === Outcome.Secondary && set === found.set) return found.way;
      const choosesFreely = set >= index.sets || array.validWays(set) !== array.allWays;
      return cache.chooseVictim(set, choosesFreely ? array.allWays : leastWanted(set, found));
    },
    nextSet(set, way, found) {
      const home = array.homeOf(set, way);
      const isAwake = set < index.sets;
      if (isAwake && found.outcome === Outcome.Secondary && levels.mayHold(found.set, home)) return found.set;
      const level = (isAwake ? levels.mode : levels.levelOf(set)) - 1;
      return level === 0 ? leavesCache : levels.lower(level, home);
    },
    written(set, way) {
      if (set >= index.sets) demotions.add();
      cache.replacement.written?.(set, way);
    },
  };
}
