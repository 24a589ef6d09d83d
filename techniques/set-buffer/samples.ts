import type { Samples } from "cachesmith/plugin";

export const samples: Samples = {
  draws: [() => ({ setBuffer: "write-through" }), () => ({ setBuffer: "write-back" })],
  corners: {
    "write-through": { keys: { setBuffer: "write-through" }, atEveryEdge: true },
    "write-back": { keys: { setBuffer: "write-back" }, atEveryEdge: true },
  },
  shows: "setBufferHits",
  examples: { "set buffer": { setBuffer: "write-through" } },
};
