import type { Samples } from "cachesmith/plugin";

export const samples: Samples = {
  draws: [() => ({ controlPort: true })],
  corners: {
    "64-bit addresses": {
      keys: { controlPort: true, addressBits: 64 },
      with: { "set-buffer": { setBuffer: "write-back" } },
    },
    "drowsy levels that wake a bank, with AXI4": {
      keys: { controlPort: true },
      with: {
        "variable-level": {
          levels: {
            count: 2,
            wake: "bank",
            wakeCycles: 2,
            controller: { unit: "accesses", interval: 11, growAbove: 36, shrinkBelow: 18 },
          },
        },
        drowsy: {
          retention: { kind: "drowsy", policy: "noaccess", window: 23, tags: "drowsy", wakeCycles: 3 },
        },
        axi4: { memoryPort: "axi4", busBytes: 2 },
      },
      also: ["verilator", "mutation"],
    },
  },
  examples: { "control port": { controlPort: true } },
};
