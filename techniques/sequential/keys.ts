import { type KeysOf, oneOf } from "cachesmith/plugin";

export const schema = {
  placement: oneOf("none", "priority", "promote")
    .default("none")
    .describe("Refill into way 0 (priority), and also move hits there (promote)."),
};

export type Options = KeysOf<typeof schema>;
