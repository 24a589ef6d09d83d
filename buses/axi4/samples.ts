import type { Samples } from "cachesmith/plugin";

export const samples: Samples = {
  draws: [
    (dice) => ({ memoryPort: "axi4", ...(dice.chance(75) && { busBytes: dice.pick([1, 2, 4, 4, 8, 16]) }) }),
  ],
  corners: {
    "one beat": { keys: { memoryPort: "axi4" } },
    "stores of two beats": {
      keys: { memoryPort: "axi4", busBytes: 2, size: 128, lineBytes: 16, writePolicy: "write-through" },
    },
    "stores and write-backs": {
      keys: { memoryPort: "axi4", busBytes: 4, lineBytes: 16, wordBytes: 2, writeAllocate: false },
    },
    "stores, predicted by hints, in profiled banks": {
      keys: { size: 96, ways: 3, memoryPort: "axi4", busBytes: 2, writePolicy: "write-through" },
      with: {
        predicted: { lookup: { kind: "predicted", source: "hint" } },
        "active-banks": {
          retention: {
            kind: "banks",
            banks: 4,
            source: "profile",
            table: [[2], [3], [1], [0]],
            wakeCycles: 2,
          },
        },
      },
      also: ["verilator", "mutation"],
    },
  },
  examples: { AXI4: { memoryPort: "axi4" } },
};
