import type { Samples } from "cachesmith/plugin";

export const samples: Samples = {
  draws: [() => ({ lineBuffer: true })],
  corners: {
    "with drowsy levels": {
      keys: { lineBuffer: true, size: 32, lineBytes: 4, wordBytes: 2 },
      with: {
        "variable-level": { levels: { count: 2, wakeCycles: 1, controller: false } },
        drowsy: { retention: { kind: "drowsy", window: 23, wakeCycles: 2 } },
      },
      also: ["mutation"],
    },
  },
  shows: "lineBufferHits",
  examples: { "line buffer": { lineBuffer: true } },
};
