import { byteSize, formatBytes } from "../bytes.js";
import { oneOf, orFalse, type Problem, section, wholeNumber } from "../fields.js";
import { strayKeys, withDefaults } from "../kinds.js";
import type { ResolvedConfig } from "../schema.js";
import { setsOf } from "./geometry.js";

const kinds = {
  sets: { interval: 100_000, missBound: 1000, minSize: 1024, factor: 2, wakeCycles: 1 },
  "miss-tags": { interval: 32_768, growAbove: 10, shrinkBelow: 5, wakeCycles: 1 },
};

const resize = section({
  kind: oneOf("sets", "miss-tags").describe("Resize by sets (the DRI cache), or each set by ways."),
  interval: wholeNumber(1, 2 ** 30)
    .optional()
    .describe("Accesses between decisions: by default 100,000 for sets and 32,768 for miss-tags."),
  missBound: wholeNumber(1, 2 ** 30)
    .optional()
    .describe("For sets: more misses in an interval grow the cache, and fewer shrink it. By default 1,000."),
  minSize: byteSize(2 ** 30, "1KiB")
    .optional()
    .describe("For sets: the smallest size. By default 1 KiB."),
  factor: wholeNumber(2, 8).optional().describe("For sets: 2, 4 or 8, the step between sizes. By default 2."),
  growAbove: wholeNumber(0, 65534)
    .optional()
    .describe("For miss-tags: a set grows above this many avoidable misses. By default 10."),
  shrinkBelow: wholeNumber(1, 65535)
    .optional()
    .describe("For miss-tags: a set shrinks below this many. By default 5."),
  wakeCycles: wholeNumber(1, 64).optional().describe("Cycles that a row takes to switch on. By default 1."),
});

export const resizeKeys = {
  resize: orFalse(resize)
    .transform((written) => (written ? withDefaults(written, kinds) : undefined))
    .optional()
    .describe(
      "Switches off the part of the cache that a program does not need. Absent or false: a fixed size.",
    ),
};

/** The number of sets at the smallest size. */
export function fewestSets(config: ResolvedConfig): number {
  if (config.resize?.kind !== "sets") return setsOf(config);
  return 2 ** Math.max(0, Math.ceil(Math.log2(config.resize.minSize / (config.ways * config.lineBytes))));
}

export function* resizeProblems(config: ResolvedConfig): Iterable<Problem> {
  const { resize, ways, replacement, banks = 1 } = config;
  if (!resize) return;
  yield* strayKeys("resize", resize, kinds);
  if (resize.kind === "sets") {
    const { factor, minSize, missBound, interval } = resize;
    if (![2, 4, 8].includes(factor))
      yield { key: "resize.factor", reason: `must be 2, 4 or 8, not ${factor}.` };
    if (fewestSets(config) >= setsOf(config)) {
      const reason = `${formatBytes(minSize)} leaves no smaller size. There must be two or more sets, and it must be at most half of size.`;
      yield { key: "resize.minSize", reason };
    }
    if (missBound >= interval) {
      yield {
        key: "resize.missBound",
        reason: `${missBound} misses cannot be passed in ${interval} accesses, so the cache would never grow.`,
      };
    }
    return;
  }
  if (ways === 1)
    yield { key: "resize.kind", reason: "miss-tags switches ways off, and this cache has one. Raise ways." };
  if (replacement !== "lru" && replacement !== "fifo") {
    yield {
      key: "resize.kind",
      reason: `miss-tags replaces among some of a set's ways, which needs lru or fifo, not ${replacement}.`,
    };
  }
  if (banks > 1) yield { key: "banks", reason: "miss-tags is built with one bank. Remove banks." };
  if (resize.shrinkBelow !== kinds["miss-tags"].shrinkBelow && resize.shrinkBelow > resize.growAbove + 1) {
    yield {
      key: "resize.shrinkBelow",
      reason: `a count above growAbove never shrinks a set. Use at most ${resize.growAbove + 1}.`,
    };
  }
}
