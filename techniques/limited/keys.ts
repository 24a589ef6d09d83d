import { type KeysOf, wholeNumber } from "cachesmith/plugin";

export const schema = {
  interval: wholeNumber(1, 2 ** 30)
    .default(8192)
    .describe("Accesses in an interval."),
  victims: wholeNumber(0, 64).default(16).describe("Lines in the victim cache, or 0 for none."),
};

export type Options = KeysOf<typeof schema>;
