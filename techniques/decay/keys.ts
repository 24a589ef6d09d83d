import { type KeysOf, wholeNumber } from "cachesmith/plugin";

export const schema = {
  window: wholeNumber(4, 2 ** 30)
    .default(8192)
    .describe("Cycles in a window."),
  wakeCycles: wholeNumber(1, 64).default(1).describe("Cycles that a row takes to wake."),
};

export type Options = KeysOf<typeof schema>;
