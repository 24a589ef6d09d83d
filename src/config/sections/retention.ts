import * as z from "zod";
import { isPowerOfTwo } from "../bytes.js";
import { oneOf, orFalse, type Problem, section, wholeNumber } from "../fields.js";
import { strayKeys, withDefaults } from "../kinds.js";
import type { ResolvedConfig } from "../schema.js";
import { growTo, setsOf } from "./geometry.js";

const kinds = {
  drowsy: { policy: "simple", window: 4096, wakeCycles: 1, tags: "awake", wakeAhead: "none" },
  decay: { window: 8192, wakeCycles: 1 },
  banks: { banks: 32, successors: 1, source: "learned", wakeCycles: 1, table: undefined },
};

/** A change takes 2 cycles, so at this distance requests still get their turn. */
const fewestCyclesBetweenChanges = 4;

const retention = section({
  kind: oneOf("drowsy", "decay", "banks").describe(
    "Lines sleep, lines are switched off, or groups of sets sleep.",
  ),
  policy: oneOf("simple", "noaccess")
    .optional()
    .describe(
      "For drowsy: each window puts every line to sleep, or those not used in it. By default simple.",
    ),
  window: wholeNumber(fewestCyclesBetweenChanges, 2 ** 30)
    .optional()
    .describe("Cycles in a window: by default 4096 for drowsy and 8192 for decay."),
  wakeCycles: wholeNumber(1, 64)
    .optional()
    .describe("Cycles that a row takes to wake or switch on. By default 1."),
  tags: oneOf("awake", "drowsy").optional().describe("For drowsy: whether tags sleep too. By default awake."),
  wakeAhead: oneOf("none", "next-line")
    .optional()
    .describe("For drowsy: next-line wakes the following set in the background. By default none."),
  banks: wholeNumber(2, 256).optional().describe("For banks: groups of sets, a power of two. By default 32."),
  successors: wholeNumber(0, 8)
    .optional()
    .describe("For banks: groups kept awake beside the one in use. By default 1."),
  source: oneOf("learned", "profile")
    .optional()
    .describe("For banks: the successors last seen, or those in table. By default learned."),
  table: z
    .array(z.array(wholeNumber(0, 255), { error: "a list of groups" }), {
      error: "a list with a list for each group",
    })
    .optional()
    .describe("For source profile: the successors of each group. cachesmith profile writes it."),
});

export const retentionKeys = {
  retention: orFalse(retention)
    .transform((written) => (written ? withDefaults(written, kinds) : undefined))
    .optional()
    .describe("Lets lines or groups of sets rest by themselves. Absent or false: they stay awake."),
};

function* bankProblems(config: ResolvedConfig): Iterable<Problem> {
  if (config.retention?.kind !== "banks") return;
  const { banks, successors, source, table } = config.retention;
  if (!isPowerOfTwo(banks)) yield { key: "retention.banks", reason: `must be a power of two, not ${banks}.` };
  if (banks > setsOf(config))
    yield { key: "retention.banks", reason: `${banks} groups need ${growTo(banks, config)}.` };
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

export function* retentionProblems(config: ResolvedConfig): Iterable<Problem> {
  const { retention } = config;
  if (!retention) return;
  yield* strayKeys("retention", retention, kinds);
  if (
    retention.kind === "decay" &&
    (retention.window % 4 !== 0 || retention.window < 4 * fewestCyclesBetweenChanges)
  ) {
    yield {
      key: "retention.window",
      reason: `decay ticks four times a window, so it must be a multiple of 4 from 16 up, not ${retention.window}.`,
    };
  }
  if (retention.kind === "drowsy" && retention.wakeAhead === "next-line" && setsOf(config) === 1) {
    yield { key: "retention.wakeAhead", reason: "has no effect with one set, which has no next." };
  }
  yield* bankProblems(config);
}
