import type { Dice, Keys, Samples } from "cachesmith/plugin";

const bySets = (keys: Keys): Keys => ({ resize: { kind: "sets", ...keys } });

function draw(dice: Dice): Keys {
  const interval = dice.pick([2, 3, 4, 6, 9, 17, 51]);
  return bySets({
    interval,
    missBound: 1 + dice.below(Math.ceil(interval / 2)),
    minSize: dice.pick([1, 16, 64]),
    factor: dice.pick([2, 2, 4, 8]),
    wakeCycles: dice.pick([1, 1, 2, 3, 9]),
  });
}

const restless = { interval: 4, missBound: 2, minSize: 16 };

export const samples: Samples = {
  draws: [draw],
  corners: {
    "with a set buffer": {
      keys: bySets({ ...restless, wakeCycles: 2 }),
      with: { "set-buffer": { setBuffer: "write-through" } },
    },
    "by four, sequential, with every bus": {
      keys: { size: 128, ...bySets({ ...restless, factor: 4 }) },
      with: {
        sequential: { lookup: { kind: "sequential" } },
        axi4: { memoryPort: "axi4", busBytes: 4 },
        "axi4-lite": { cpuPort: "axi4-lite" },
        "control-port": { controlPort: true },
      },
    },
    "with partial tags": {
      keys: { size: 128, ...bySets({ interval: 5, missBound: 2, minSize: 32, wakeCycles: 3 }) },
      with: { "partial-tag": { lookup: { kind: "partial-tag", bits: 2 } } },
      also: ["verilator", "mutation"],
    },
  },
  shows: "resizes",
  examples: { "resize by sets": bySets({}) },
};
