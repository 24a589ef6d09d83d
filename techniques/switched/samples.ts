import type { Samples } from "cachesmith/plugin";

export const samples: Samples = {
  draws: [(dice) => ({ lookup: { kind: "switched", bits: 1 + dice.below(4) } })],
  corners: {
    "1 bit": { keys: { size: 128, ways: 4, lookup: { kind: "switched", bits: 1 } } },
    "2 bits": { keys: { ways: 4, lookup: { kind: "switched", bits: 2 } }, also: ["verilator", "mutation"] },
  },
  examples: { switched: { lookup: { kind: "switched" } } },
};
