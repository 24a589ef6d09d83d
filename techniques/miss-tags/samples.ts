import type { Dice, Keys, Samples } from "cachesmith/plugin";

function draw(dice: Dice): Keys {
  const growAbove = dice.below(dice.pick([2, 4]));
  const bounds = { growAbove, shrinkBelow: 1 + dice.below(growAbove + 1) };
  const interval = 1 + dice.below(dice.pick([6, 24, 100]));
  return { resize: { kind: "miss-tags", interval, ...bounds, wakeCycles: dice.pick([1, 1, 2, 3, 9]) } };
}

export const samples: Samples = {
  draws: [draw],
  corners: {
    "4 ways": {
      keys: {
        size: 128,
        ways: 4,
        hitCycles: 2,
        resize: { kind: "miss-tags", interval: 8, growAbove: 0, shrinkBelow: 1 },
      },
    },
    "3 ways, phased": {
      keys: {
        size: 48,
        ways: 3,
        hitCycles: 4,
        resize: { kind: "miss-tags", interval: 16, growAbove: 2, shrinkBelow: 2, wakeCycles: 3 },
      },
      with: { phased: { lookup: { kind: "phased" } } },
      also: ["verilator", "mutation"],
    },
  },
  shows: "resizes",
  examples: { "resize by miss tags": { resize: { kind: "miss-tags" } } },
};
