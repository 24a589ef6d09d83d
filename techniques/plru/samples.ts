import type { Samples } from "cachesmith/plugin";

export const samples: Samples = {
  draws: [() => ({ replacement: "plru" })],
  corners: {
    "no write-allocate": {
      keys: { replacement: "plru", size: 32, ways: 4, lineBytes: 4, wordBytes: 2, writeAllocate: false },
      also: ["mutation"],
    },
  },
  examples: { plru: { replacement: "plru" } },
};
