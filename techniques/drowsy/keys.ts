import { type KeysOf, oneOf, wholeNumber } from "cachesmith/plugin";

export const schema = {
  policy: oneOf("simple", "noaccess")
    .default("simple")
    .describe("Each window puts every line to sleep, or those not used in it."),
  // Ending a window takes 2 cycles, so at 4 requests still get their turn.
  window: wholeNumber(4, 2 ** 30)
    .default(4096)
    .describe("Cycles in a window."),
  wakeCycles: wholeNumber(1, 64).default(1).describe("Cycles that a row takes to wake."),
  tags: oneOf("awake", "drowsy").default("awake").describe("Whether tags sleep too."),
  wakeAhead: oneOf("none", "next-line")
    .default("none")
    .describe("With next-line, the following set wakes in the background."),
};

export type Options = KeysOf<typeof schema>;
