import type { Samples } from "cachesmith/plugin";

export const samples: Samples = {
  draws: [(dice) => ({ replacement: "srrip", rrpvBits: dice.pick([1, 2, 2, 3, 8]) })],
  corners: {
    "three ways, with a control port": {
      keys: { replacement: "srrip", size: 48, ways: 3 },
      with: { "control-port": { controlPort: true } },
      also: ["verilator", "mutation"],
    },
    "in SRAM, with a control port": {
      keys: { replacement: "srrip", rrpvBits: 3, stateIn: "sram" },
      with: { "control-port": { controlPort: true } },
    },
    "one bit, in one set": { keys: { replacement: "srrip", rrpvBits: 1, size: 32, ways: 4 } },
  },
  shows: "srripAgings",
  examples: { srrip: { replacement: "srrip" } },
};
