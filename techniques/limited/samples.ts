import type { Samples } from "cachesmith/plugin";

export const samples: Samples = {
  draws: [
    (dice) => ({
      lookup: { kind: "limited", interval: dice.pick([1, 2, 3, 5, 8, 16, 50]), victims: dice.below(5) },
    }),
  ],
  corners: {
    "with AXI4 and a control port": {
      keys: { size: 96, ways: 3, lookup: { kind: "limited", interval: 6, victims: 3 } },
      with: { axi4: { memoryPort: "axi4", busBytes: 4 }, "control-port": { controlPort: true } },
    },
    "with AXI4 of one beat": {
      keys: { size: 48, ways: 3, lookup: { kind: "limited", interval: 6, victims: 3 } },
      with: { axi4: { memoryPort: "axi4" } },
      also: ["verilator", "mutation"],
    },
  },
  examples: { limited: { lookup: { kind: "limited" } } },
};
