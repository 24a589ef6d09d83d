import { type LookupPolicy, type ModelContext, Outcome, type WayMask } from "cachesmith/plugin";
import type { Directory } from "./model-directory.js";
import type { Levels } from "./model-levels.js";

/** Looks in the active set, then in the awake partners, then in the sleeping sets from the nearest down. */
export function levelLookup(
  { array, index }: ModelContext,
  levels: Levels,
  directory: Directory | undefined,
  steers: boolean,
): LookupPolicy {
  const { count, sets } = levels;
  const steering = steers ? directory : undefined;
  const waysOf = (home: number, set: number): WayMask =>
    steering === undefined ? array.allWays : steering.waysToRead(home, levels.placeOf(home, set));
  return {
    servesCommands: true,
    addressFilter: steers ? sets - 1 : 0,
    first(access, lookup) {
      const set = index.setOf(access);
      lookup.aim(Outcome.Primary, set, waysOf(access.low & (sets - 1), set));
    },
    next({ low }, lookup) {
      const home = low & (sets - 1);
      while (lookup.position < count - 1) {
        const position = lookup.position++;
        const level = levels.mode + position;
        if (level < count) {
          lookup.aim(Outcome.Secondary, levels.partner(level, home), directory?.waysToRead(home, level) ?? 0);
        } else {
          const set = levels.lower(count - 1 - position, home);
          lookup.aim(Outcome.Sleep, set, waysOf(home, set));
        }
        if (lookup.tagWays !== 0) return true;
      }
      return false;
    },
  };
}
