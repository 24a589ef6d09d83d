import {
  type Geometry,
  isPowerOfTwo,
  type KeysOf,
  needsWays,
  oneOf,
  type Problem,
  wholeNumber,
} from "cachesmith/plugin";

/** The keys that only one source takes. */
const ofSource = {
  entries: { source: "pc", usual: 1024 },
  interval: { source: "counter", usual: 500 },
};

export const schema = {
  probe: oneOf("way", "fallback-phased", "all-tags")
    .default("way")
    .describe("What the first lookup reads, and what follows a wrong guess."),
  source: oneOf("mru", "pc", "counter", "hint").default("mru").describe("Where the guess comes from."),
  entries: wholeNumber(2, 4096)
    .default(ofSource.entries.usual)
    .describe("Entries in the table of source pc, a power of two."),
  interval: wholeNumber(1, 2 ** 30)
    .default(ofSource.interval.usual)
    .describe("Accesses in an interval of source counter."),
};

export type Options = KeysOf<typeof schema>;

export function* check(options: Options, cache: Geometry): Iterable<Problem> {
  yield* needsWays("lookup.kind", "a predicted lookup", cache);
  for (const key of ["entries", "interval"] as const) {
    const { source, usual } = ofSource[key];
    if (options.source !== source && options[key] !== usual) {
      yield {
        key: `lookup.${key}`,
        reason: `has no effect when lookup.source is ${options.source}. It belongs to ${source}.`,
      };
    }
  }
  if (!isPowerOfTwo(options.entries))
    yield { key: "lookup.entries", reason: `must be a power of two, not ${options.entries}.` };
}
