import type { Samples } from "cachesmith/plugin";

export const samples: Samples = {
  draws: [
    (dice) => ({
      retention: {
        kind: "decay",
        window: 4 * dice.pick([4, 5, 8, 4 + dice.below(100)]),
        wakeCycles: dice.pick([1, 1, 2, 3, 9]),
      },
    }),
  ],
  corners: {
    "with a control port": {
      keys: { retention: { kind: "decay", window: 32, wakeCycles: 2 } },
      with: { "control-port": { controlPort: true } },
    },
    "with a set buffer": {
      keys: { retention: { kind: "decay", window: 20 } },
      with: { "set-buffer": { setBuffer: "write-back" } },
    },
    "phased, with stores on AXI4": {
      keys: { writePolicy: "write-through", retention: { kind: "decay", window: 48 } },
      with: { phased: { lookup: { kind: "phased" } }, axi4: { memoryPort: "axi4", busBytes: 4 } },
    },
    "with promotion, a line buffer and a control port": {
      keys: { size: 96, ways: 3, hitCycles: 2, retention: { kind: "decay", window: 100, wakeCycles: 4 } },
      with: {
        sequential: { lookup: { kind: "sequential", placement: "promote" } },
        "line-buffer": { lineBuffer: true },
        "control-port": { controlPort: true },
      },
      also: ["verilator", "mutation"],
    },
    "the shortest window, predicted": {
      keys: { ways: 4, retention: { kind: "decay", window: 16 } },
      with: { predicted: { lookup: { kind: "predicted" } } },
      also: ["verilator", "mutation"],
    },
  },
  shows: "decays",
  examples: { decay: { retention: { kind: "decay" } } },
};
