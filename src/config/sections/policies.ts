import { isPowerOfTwo } from "../bytes.js";
import { flag, oneOf, type Problem, wholeNumber } from "../fields.js";
import type { ResolvedConfig } from "../schema.js";

export const policyKeys = {
  replacement: oneOf("lru", "plru", "fifo", "random", "flag")
    .default("lru")
    .describe(
      "Which line a full set gives up. plru is a binary tree, random an LFSR, and flag comes with a limited lookup.",
    ),
  writePolicy: oneOf("write-back", "write-through")
    .default("write-back")
    .describe("Whether a write reaches memory when its line leaves, or at once."),
  writeAllocate: flag().default(true).describe("Whether a write that misses brings its line in."),
  hitCycles: wholeNumber(1, 1024)
    .default(1)
    .describe("Cycles that an array read takes. At 1, read hits go through at one a cycle."),
};

export function* policyProblems({ replacement, ways }: ResolvedConfig): Iterable<Problem> {
  if (ways === 1 && replacement !== "lru") {
    yield {
      key: "replacement",
      reason: `${replacement} has no effect with one way, where there is no victim to choose. Remove it, or raise ways.`,
    };
  }
  if (replacement === "plru" && !isPowerOfTwo(ways)) {
    yield {
      key: "replacement",
      reason: `plru is a binary tree, so ways must be a power of two, not ${ways}. lru, fifo and random take any number.`,
    };
  }
}
