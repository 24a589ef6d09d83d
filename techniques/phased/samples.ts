import type { Samples } from "cachesmith/plugin";

export const samples: Samples = {
  draws: [() => ({ lookup: { kind: "phased" } })],
  corners: {
    "with a line buffer": {
      keys: { lookup: { kind: "phased" }, hitCycles: 2 },
      with: { "line-buffer": { lineBuffer: true } },
      also: ["mutation"],
    },
  },
  examples: { phased: { lookup: { kind: "phased" } } },
};
