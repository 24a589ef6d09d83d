import {
  type LookupPolicy,
  leavesCache,
  type ModelContext,
  type ModelParts,
  noWay,
  Outcome,
  type Placement,
} from "cachesmith/plugin";
import type { Options } from "./keys.js";

/** Reads one way at a time, from way 0 up. */
function sequentialLookup({ index, array }: ModelContext): LookupPolicy {
  return {
    first: (access, lookup) => lookup.aim(Outcome.Primary, index.setOf(access), 1),
    next(_access, lookup) {
      const way = (2 << lookup.position++) & array.allWays;
      if (way !== 0) lookup.aim(Outcome.Primary, lookup.set, way);
      return way !== 0;
    },
  };
}

/** Writes every line into way 0, and moves the line that was there, with its age, to the target. */
function priorityPlacement(cache: ModelContext, promotesHits: boolean): Placement {
  let target = 0;
  let isMoving = false;
  return {
    movesHits: promotesHits,
    promotes: ({ way }) => promotesHits && way !== 0,
    chooseWay(set, found) {
      if (isMoving) {
        isMoving = false;
        return target;
      }
      target = found.way === noWay ? cache.chooseVictim(set, cache.array.allWays) : found.way;
      if (target !== 0) cache.replacement.swap?.(set, 0, target);
      return 0;
    },
    nextSet(set, way) {
      isMoving = way !== target;
      return isMoving ? set : leavesCache;
    },
    written(set, way, found) {
      if (way !== 0) return;
      if (found.way === noWay) cache.replacement.written?.(set, way);
      else cache.replacement.hit?.(set, way);
    },
  };
}

export function model(cache: ModelContext, { placement }: Options): ModelParts {
  return {
    lookup: sequentialLookup(cache),
    placement: placement === "none" ? undefined : priorityPlacement(cache, placement === "promote"),
    repeatable: true,
  };
}
