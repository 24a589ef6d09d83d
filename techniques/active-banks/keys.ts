import {
  fitsVector,
  type Geometry,
  isPowerOfTwo,
  type KeysOf,
  list,
  needsSets,
  oneOf,
  type Problem,
  wholeNumber,
} from "cachesmith/plugin";

export const schema = {
  banks: wholeNumber(2, 256).default(32).describe("Groups of sets, a power of two."),
  successors: wholeNumber(0, 8).default(1).describe("Groups kept awake beside the one in use."),
  source: oneOf("learned", "profile")
    .default("learned")
    .describe("The successors last seen, or those in table."),
  wakeCycles: wholeNumber(1, 64).default(1).describe("Cycles that a row takes to wake."),
  table: list(list(wholeNumber(0, 255), "a list of groups"), "a list with a list for each group")
    .optional()
    .describe("The successors of each group, for source profile. cachesmith profile writes it."),
};

export type Options = KeysOf<typeof schema>;

export function* check({ banks, successors, source, table }: Options, cache: Geometry): Iterable<Problem> {
  yield* fitsVector("retention", "lines", cache);
  if (!isPowerOfTwo(banks)) yield { key: "retention.banks", reason: `must be a power of two, not ${banks}.` };
  yield* needsSets("retention.banks", `${banks} groups`, banks, cache);
  if (successors >= banks - 1) {
    yield {
      key: "retention.successors",
      reason: `${successors} would keep all ${banks} groups awake. Use at most ${banks - 2}.`,
    };
  }
  if (source === "learned") {
    if (table) yield { key: "retention.table", reason: "has no effect unless retention.source is profile." };
  } else if (successors === 0) {
    yield { key: "retention.source", reason: "profile has no effect with no successors." };
  } else if (
    table?.length !== banks ||
    table.some((row) => row.length !== successors || row.some((to) => to >= banks))
  ) {
    yield {
      key: "retention.table",
      reason: `source profile needs ${banks} lists of ${successors} groups below ${banks}. cachesmith profile writes them, given this cache with source learned.`,
    };
  }
}
