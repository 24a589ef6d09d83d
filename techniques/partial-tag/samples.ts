import type { Samples } from "cachesmith/plugin";

export const samples: Samples = {
  draws: [(dice) => ({ lookup: { kind: "partial-tag", bits: 1 + dice.below(4) } })],
  corners: {
    "4 ways": {
      keys: { size: 128, ways: 4, lookup: { kind: "partial-tag", bits: 2 } },
      with: { plru: { replacement: "plru" } },
      also: ["mutation"],
    },
  },
  examples: { "partial-tag": { lookup: { kind: "partial-tag" } } },
};
