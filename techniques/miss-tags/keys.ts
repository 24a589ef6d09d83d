import {
  fitsVector,
  type Geometry,
  type KeysOf,
  needsWays,
  type Problem,
  wholeNumber,
} from "cachesmith/plugin";

const usualShrinkBelow = 5;

export const schema = {
  interval: wholeNumber(1, 2 ** 30)
    .default(32_768)
    .describe("Accesses between decisions."),
  growAbove: wholeNumber(0, 65534).default(10).describe("A set grows above this many avoidable misses."),
  shrinkBelow: wholeNumber(1, 65535)
    .default(usualShrinkBelow)
    .describe("A set shrinks below this many avoidable misses."),
  wakeCycles: wholeNumber(1, 64).default(1).describe("Cycles that a row takes to switch on."),
};

export type Options = KeysOf<typeof schema>;

export function* check({ growAbove, shrinkBelow }: Options, cache: Geometry): Iterable<Problem> {
  yield* needsWays("resize.kind", "miss-tags", cache);
  yield* fitsVector("resize", "lines", cache);
  if ((cache.config.banks ?? 1) > 1)
    yield { key: "banks", reason: "miss-tags is built with one bank. Remove banks." };
  if (shrinkBelow !== usualShrinkBelow && shrinkBelow > growAbove + 1) {
    yield {
      key: "resize.shrinkBelow",
      reason: `a count above growAbove never shrinks a set. Use at most ${growAbove + 1}.`,
    };
  }
}
