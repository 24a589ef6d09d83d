import {
  flag,
  type Geometry,
  type KeysOf,
  needsSets,
  oneOf,
  orFalse,
  type Problem,
  section,
  wholeNumber,
} from "cachesmith/plugin";

const defaultThreshold = 30;

const controller = section({
  interval: wholeNumber(1, 2 ** 30)
    .default(8192)
    .describe("Length of the interval between decisions."),
  unit: oneOf("cycles", "accesses").default("cycles").describe("What the interval counts."),
  growAbove: wholeNumber(0, 100)
    .default(defaultThreshold)
    .describe("Miss rate, in percent, above which more sets wake."),
  shrinkBelow: wholeNumber(0, 100)
    .default(defaultThreshold)
    .describe("Miss rate, in percent, at or below which more sets sleep."),
  counts: oneOf("active", "memory")
    .default("active")
    .describe("What is a miss: all that the awake sets lack, or only what goes to memory."),
});

const levels = section({
  count: wholeNumber(2, 4).default(3).describe("Number of modes. Each halves the sets that are awake."),
  directory: oneOf("none", "nod", "vsl")
    .default("vsl")
    .describe("What is known of lines outside their home set: nothing, their number, or their ways."),
  steer: flag().default(false).describe("Every lookup reads only the ways that hold a line of its home."),
  wakeCycles: wholeNumber(1, 65535).default(10).describe("Cycles that a sleeping set takes to wake."),
  wake: oneOf("set", "bank")
    .default("set")
    .describe("What wakes for a lookup in a sleeping set. Bought macros can only wake a whole bank."),
  controller: orFalse(controller)
    .prefault({})
    .describe("Picks the mode from the miss rate. With false, only software sets it."),
});

export const schema = {
  levels: orFalse(levels)
    .transform((value) => value || undefined)
    .optional()
    .describe("Puts sets to sleep and uses them as lower levels. Absent or false: an ordinary cache."),
};

export type Options = KeysOf<typeof levels.shape>;
export type ControllerOptions = KeysOf<typeof controller.shape>;

export function* check({ count, directory, steer, controller }: Options, cache: Geometry): Iterable<Problem> {
  const banks = 2 ** (count - 1);
  yield* needsSets("levels.count", `${count} levels`, banks, cache);
  if ((cache.config.banks ?? banks) !== banks) {
    yield {
      key: "banks",
      reason: `${count} levels make ${banks} banks, not ${cache.config.banks}. Remove banks.`,
    };
  }
  if (steer && directory !== "vsl") {
    yield {
      key: "levels.steer",
      reason: `needs to know which ways hold a line, so levels.directory must be vsl, not ${directory}.`,
    };
  }
  if (
    controller &&
    controller.shrinkBelow !== defaultThreshold &&
    controller.shrinkBelow > controller.growAbove
  ) {
    yield {
      key: "levels.controller.shrinkBelow",
      reason: `${controller.shrinkBelow} would act as ${controller.growAbove}, since any miss rate above growAbove grows the cache. Use at most ${controller.growAbove}, or raise growAbove.`,
    };
  }
}
