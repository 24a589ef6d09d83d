import type { Samples } from "cachesmith/plugin";

export const samples: Samples = {
  draws: [() => ({ replacement: "random" })],
  corners: {
    "2 banks": {
      keys: {
        replacement: "random",
        size: 48,
        ways: 3,
        lineBytes: 4,
        wordBytes: 2,
        banks: 2,
        addressBits: 40,
      },
      also: ["mutation"],
    },
  },
  examples: { random: { replacement: "random" } },
};
