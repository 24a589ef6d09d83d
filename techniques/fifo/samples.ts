import type { Samples } from "cachesmith/plugin";

export const samples: Samples = {
  draws: [() => ({ replacement: "fifo" })],
  examples: { fifo: { replacement: "fifo" } },
};
