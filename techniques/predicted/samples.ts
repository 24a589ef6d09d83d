import type { Draw, Keys, Samples } from "cachesmith/plugin";

const predicted = (keys: Keys): Keys => ({ lookup: { kind: "predicted", ...keys } });

const sources: Draw[] = [
  () => ({ source: "mru" }),
  (dice) => ({ source: "pc", entries: dice.pick([2, 4, 16]) }),
  // The longest interval lets a counter reach its top.
  (dice) => ({ source: "counter", interval: dice.pick([1, 2, 3, 5, 8, 50, 3000, 3000]) }),
  () => ({ source: "hint" }),
];
const threeWays = { size: 96, ways: 3 };
const also = ["mutation"] as const;

export const samples: Samples = {
  draws: sources.map(
    (source) => (dice, cache) =>
      predicted({ ...source(dice, cache), probe: dice.pick(["way", "fallback-phased", "all-tags"]) }),
  ),
  corners: {
    "by recency": {
      keys: { size: 128, ways: 4, ...predicted({}) },
      with: { "control-port": { controlPort: true } },
      also,
    },
    "by PC": { keys: predicted({ source: "pc", entries: 4, probe: "all-tags" }), also },
    "by counters": {
      keys: { ...threeWays, ...predicted({ source: "counter", interval: 5, probe: "fallback-phased" }) },
      also,
    },
    "by hints": {
      keys: { ...threeWays, writePolicy: "write-through", ...predicted({ source: "hint" }) },
      also,
    },
  },
  examples: {
    predicted: predicted({}),
    "predicted by pc": predicted({ source: "pc" }),
    "predicted by hint": predicted({ source: "hint" }),
  },
};
