import {
  byteSize,
  fitsVector,
  formatBytes,
  type Geometry,
  isPowerOfTwo,
  type KeysOf,
  type Problem,
  wholeNumber,
} from "cachesmith/plugin";

export const schema = {
  interval: wholeNumber(1, 2 ** 30)
    .default(100_000)
    .describe("Accesses between decisions."),
  missBound: wholeNumber(1, 2 ** 30)
    .default(1000)
    .describe("More misses in an interval grow the cache, and fewer shrink it."),
  minSize: byteSize(2 ** 30, "1KiB")
    .default(1024)
    .describe("The smallest size."),
  factor: wholeNumber(2, 8).default(2).describe("The step between sizes: 2, 4 or 8."),
  wakeCycles: wholeNumber(1, 64).default(1).describe("Cycles that a row takes to switch on."),
};

export type Options = KeysOf<typeof schema>;

/** The index bits at the smallest size. */
export function fewestIndexBits({ minSize }: Options, { ways, lineBytes }: Geometry): number {
  return Math.max(0, Math.ceil(Math.log2(minSize / (ways * lineBytes))));
}

export function* check(options: Options, cache: Geometry): Iterable<Problem> {
  const { factor, minSize, missBound, interval } = options;
  yield* fitsVector("resize", "lines", cache);
  if (!isPowerOfTwo(factor)) yield { key: "resize.factor", reason: `must be 2, 4 or 8, not ${factor}.` };
  if (fewestIndexBits(options, cache) >= cache.indexBits) {
    yield {
      key: "resize.minSize",
      reason: `${formatBytes(minSize)} leaves no smaller size. There must be two or more sets, and it must be at most half of size.`,
    };
  }
  if (missBound >= interval) {
    yield {
      key: "resize.missBound",
      reason: `${missBound} misses cannot be passed in ${interval} accesses, so the cache would never grow.`,
    };
  }
}
