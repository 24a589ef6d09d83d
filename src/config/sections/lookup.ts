import { isPowerOfTwo } from "../bytes.js";
import { flag, oneOf, type Problem, section, wholeNumber } from "../fields.js";
import { strayKeys, withDefaults } from "../kinds.js";
import type { ResolvedConfig } from "../schema.js";
import { setsOf } from "./geometry.js";

const kinds = {
  parallel: {},
  phased: {},
  sequential: { placement: "none" },
  predicted: { probe: "way", source: "mru", entries: 1024, interval: 500 },
  "partial-tag": { bits: 3 },
  limited: { interval: 8192, victims: 16 },
  switched: { bits: 3 },
};

const lookup = section({
  kind: oneOf("parallel", "phased", "sequential", "predicted", "partial-tag", "limited", "switched")
    .default("parallel")
    .describe("Which ways a lookup reads, and in what order."),
  placement: oneOf("none", "priority", "promote")
    .optional()
    .describe(
      "For sequential: fill into way 0 (priority), and also move hits there (promote). By default none.",
    ),
  probe: oneOf("way", "fallback-phased", "all-tags")
    .optional()
    .describe("For predicted: what the first probe reads, and what follows a wrong guess. By default way."),
  source: oneOf("mru", "pc", "counter", "hint")
    .optional()
    .describe("For predicted: where the guess comes from. By default mru."),
  entries: wholeNumber(2, 4096)
    .optional()
    .describe("For source pc: entries in the table, a power of two. By default 1024."),
  interval: wholeNumber(1, 2 ** 30)
    .optional()
    .describe("Accesses in an interval: by default 500 for source counter, and 8192 for limited."),
  bits: wholeNumber(1, 16)
    .optional()
    .describe("For partial-tag and switched: tag bits that are compared first. By default 3."),
  victims: wholeNumber(0, 64)
    .optional()
    .describe("For limited: lines in the victim cache, or 0 for none. By default 16."),
});

export const lookupKeys = {
  lookup: lookup
    .transform((written) => withDefaults(written, kinds))
    .prefault({})
    .describe("Reads fewer ways, some kinds at the price of cycles."),
  lineBuffer: flag().default(false).describe("Answers from the last line accessed, with no array read."),
};

function* predictionProblems({ lookup, cpuPort }: ResolvedConfig): Iterable<Problem> {
  if (lookup.kind !== "predicted") return;
  const { source, entries } = lookup;
  for (const [key, owner] of [
    ["entries", "pc"],
    ["interval", "counter"],
  ] as const) {
    if (source !== owner && lookup[key] !== kinds.predicted[key]) {
      yield {
        key: `lookup.${key}`,
        reason: `has no effect when lookup.source is ${source}. It belongs to ${owner}.`,
      };
    }
  }
  if (!isPowerOfTwo(entries))
    yield { key: "lookup.entries", reason: `must be a power of two, not ${entries}.` };
  if (cpuPort !== "native" && (source === "pc" || source === "hint")) {
    yield {
      key: "lookup.source",
      reason: `${source} comes with each request, and AXI4-Lite has no wires for it. Use cpuPort native.`,
    };
  }
}

function* replacementProblems({ lookup, replacement }: ResolvedConfig): Iterable<Problem> {
  if (lookup.kind === "limited" && replacement !== "flag") {
    yield {
      key: "replacement",
      reason: `a limited lookup replaces by its use flags, not by ${replacement}. Remove it.`,
    };
  }
  if (lookup.kind !== "limited" && replacement === "flag") {
    yield { key: "replacement", reason: "flag needs the use flags that only lookup.kind limited keeps." };
  }
  if (lookup.kind === "sequential" && lookup.placement !== "none" && !["lru", "fifo"].includes(replacement)) {
    yield {
      key: "lookup.placement",
      reason: `a line's age moves with it, so replacement must be lru or fifo, not ${replacement}.`,
    };
  }
}

export function* lookupProblems(config: ResolvedConfig): Iterable<Problem> {
  const { lookup, ways, addressBits, lineBytes } = config;
  yield* strayKeys("lookup", lookup, kinds);
  if (lookup.kind !== "parallel" && lookup.kind !== "phased" && lookup.kind !== "partial-tag" && ways === 1) {
    yield {
      key: "lookup.kind",
      reason: `${lookup.kind} chooses among ways, and this cache has one. Raise ways.`,
    };
  }
  const tagBits = addressBits - Math.log2(setsOf(config) * lineBytes);
  if ("bits" in lookup && lookup.bits > tagBits) {
    yield { key: "lookup.bits", reason: `must be at most the ${tagBits} bits of a tag, not ${lookup.bits}.` };
  }
  yield* predictionProblems(config);
  yield* replacementProblems(config);
}
