import type { Keys, Samples } from "cachesmith/plugin";

const drowsy = (keys: Keys): Keys => ({ retention: { kind: "drowsy", ...keys } });
const restless = {
  count: 2,
  wakeCycles: 2,
  controller: { unit: "accesses", interval: 3, growAbove: 50, shrinkBelow: 50 },
};

export const samples: Samples = {
  draws: [
    (dice) =>
      drowsy({
        policy: dice.pick(["simple", "noaccess"]),
        window: 4 + dice.below(dice.pick([2, 6, 40, 200])),
        wakeCycles: dice.pick([1, 1, 2, 3, 9]),
        tags: dice.pick(["awake", "drowsy"]),
        wakeAhead: dice.pick(["none", "next-line"]),
      }),
  ],
  corners: {
    "waking ahead": { keys: drowsy({ window: 9, wakeCycles: 2, wakeAhead: "next-line" }) },
    "waking ahead in one cycle": { keys: drowsy({ window: 9, wakeAhead: "next-line" }) },
    "tags too, with a set buffer": {
      keys: drowsy({ policy: "noaccess", window: 7, tags: "drowsy" }),
      with: { "set-buffer": { setBuffer: "write-back" } },
    },
    "slower to wake than its levels": {
      keys: drowsy({ window: 9, wakeCycles: 12, tags: "drowsy" }),
      with: { "variable-level": { levels: { ...restless, wakeCycles: 1 } } },
    },
    "predicted, with every bus": {
      keys: drowsy({ window: 16 }),
      with: {
        predicted: { lookup: { kind: "predicted" } },
        axi4: { memoryPort: "axi4", busBytes: 4 },
        "axi4-lite": { cpuPort: "axi4-lite" },
        "control-port": { controlPort: true },
      },
    },
    "waking ahead, predicted by PC": {
      keys: { size: 96, ways: 3, ...drowsy({ window: 61, wakeCycles: 4, wakeAhead: "next-line" }) },
      with: { predicted: { lookup: { kind: "predicted", source: "pc", entries: 4, probe: "all-tags" } } },
      also: ["verilator", "mutation"],
    },
  },
  shows: "wakeStalls",
  examples: { drowsy: drowsy({}), "drowsy, waking ahead": drowsy({ wakeAhead: "next-line" }) },
};
