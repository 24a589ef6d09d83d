import { type ModelContext, type ModelParts, Outcome } from "cachesmith/plugin";

/** Reads every tag and no data, so that each read hit has a follow-up. */
export function model({ index, array }: ModelContext): ModelParts {
  return {
    lookup: { first: (access, lookup) => lookup.aim(Outcome.Primary, index.setOf(access), array.allWays, 0) },
    repeatable: true,
  };
}
