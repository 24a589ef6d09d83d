import type { Dice, Keys, Samples } from "cachesmith/plugin";

function draw(dice: Dice): Keys {
  const banks = dice.pick([2, 4, 4, 8]);
  const successors = dice.below(banks - 1);
  const table = Array.from({ length: banks }, () =>
    Array.from({ length: successors }, () => dice.below(banks)),
  );
  const source = successors > 0 && dice.chance(50) && { source: "profile", table };
  return {
    retention: { kind: "banks", banks, successors, wakeCycles: dice.pick([1, 1, 2, 3, 9]), ...source },
  };
}

export const samples: Samples = {
  draws: [draw],
  corners: {
    learned: { keys: { size: 128, retention: { kind: "banks", banks: 8, successors: 2, wakeCycles: 3 } } },
    profiled: {
      keys: { retention: { kind: "banks", banks: 4, source: "profile", table: [[2], [1], [3], [0]] } },
      with: { "line-buffer": { lineBuffer: true } },
    },
    "no successors": {
      keys: { retention: { kind: "banks", banks: 2, successors: 0 } },
      with: { "set-buffer": { setBuffer: "write-back" } },
    },
    "slow to wake, predicted by counters": {
      keys: { size: 192, ways: 3, retention: { kind: "banks", banks: 4, successors: 2, wakeCycles: 12 } },
      with: {
        predicted: {
          lookup: { kind: "predicted", source: "counter", interval: 7, probe: "fallback-phased" },
        },
      },
      also: ["verilator", "mutation"],
    },
  },
  shows: "wakeStalls",
  examples: { "retention by banks": { retention: { kind: "banks" } } },
};
