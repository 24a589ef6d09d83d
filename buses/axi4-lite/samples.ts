import type { Samples } from "cachesmith/plugin";

export const samples: Samples = {
  draws: [() => ({ cpuPort: "axi4-lite" })],
  corners: {
    "64 bits wide": {
      keys: { cpuPort: "axi4-lite", wordBytes: 8 },
      with: { "set-buffer": { setBuffer: "write-back" } },
    },
    "no write-allocate, sequential, resized by four, with AXI4": {
      keys: { cpuPort: "axi4-lite", size: 128, writeAllocate: false },
      with: {
        sequential: { lookup: { kind: "sequential" } },
        "resize-sets": { resize: { kind: "sets", interval: 3, missBound: 1, minSize: 16, factor: 4 } },
        axi4: { memoryPort: "axi4", busBytes: 2 },
      },
      also: ["verilator", "mutation"],
    },
  },
  examples: { "AXI4-Lite": { cpuPort: "axi4-lite" } },
};
