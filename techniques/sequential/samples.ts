import type { Keys, Samples } from "cachesmith/plugin";

const sequential = (placement: string): Keys => ({ lookup: { kind: "sequential", placement } });
const threeWays = { size: 96, ways: 3 };
const fifo = { replacement: "fifo" };

export const samples: Samples = {
  draws: ["none", "priority", "promote"].map((placement) => () => sequential(placement)),
  corners: {
    "3 ways": { keys: { ...threeWays, ...sequential("none") } },
    priority: { keys: { ...threeWays, ...sequential("priority") }, with: { fifo } },
    "promotion, with every bus": {
      keys: { size: 128, ways: 4, ...sequential("promote") },
      with: {
        axi4: { memoryPort: "axi4", busBytes: 4 },
        "axi4-lite": { cpuPort: "axi4-lite" },
        "control-port": { controlPort: true },
      },
    },
    "priority, drowsy": {
      keys: { ...threeWays, ...sequential("priority") },
      with: { fifo, drowsy: { retention: { kind: "drowsy", window: 5 } } },
      also: ["verilator", "mutation"],
    },
  },
  examples: { sequential: sequential("none"), "sequential, with placement": sequential("promote") },
};
