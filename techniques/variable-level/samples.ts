import type { Corner, Dice, Keys, Samples } from "cachesmith/plugin";

const directories: Record<string, Keys> = {
  none: { directory: "none" },
  nod: { directory: "nod" },
  vsl: { directory: "vsl" },
  steered: { directory: "vsl", steer: true },
};

function drawLevels(dice: Dice): Keys {
  const unit = dice.pick(["cycles", "accesses"]);
  const growAbove = dice.pick([0, 30, 50, 100, dice.below(101), dice.below(101)]);
  const controller = {
    unit,
    interval: 1 + dice.below(dice.pick([3, 8, 8, 50]) * (unit === "cycles" ? 7 : 1)),
    growAbove,
    shrinkBelow: dice.below(growAbove + 1),
    counts: dice.pick(["active", "memory"]),
  };
  return {
    count: dice.pick([2, 3, 4]),
    wakeCycles: dice.pick([1, 1, 2, 3, 4, 7]),
    wake: dice.pick(["set", "set", "bank"]),
    controller: dice.chance(65) && controller,
  };
}

/** The grid's caches take these in turn. There are 7, so that each meets every directory and set buffer. */
const shapes = [
  { ways: 2, rows: 2, lineBytes: 8, wordBytes: 4 },
  { ways: 1, rows: 2, lineBytes: 8, wordBytes: 2, hitCycles: 2 },
  { ways: 3, rows: 1, lineBytes: 4, wordBytes: 4 },
  { ways: 2, rows: 1, lineBytes: 16, wordBytes: 8, addressBits: 64, hitCycles: 3 },
  { ways: 16, rows: 1, lineBytes: 4, wordBytes: 2 },
  { ways: 2, rows: 2, lineBytes: 8, wordBytes: 4, writePolicy: "write-through" },
  { ways: 4, rows: 1, lineBytes: 8, wordBytes: 8, writeAllocate: false },
];

const controllers = [
  { unit: "accesses", interval: 3, growAbove: 50, shrinkBelow: 50 },
  { unit: "cycles", interval: 37, growAbove: 40, shrinkBelow: 30, counts: "memory" },
  false,
  { unit: "cycles", interval: 16 },
  { unit: "accesses", interval: 1, counts: "memory" },
];

const inVerilator = [
  "2 levels, nod, set buffer write-back",
  "3 levels, none, set buffer write-through",
  "3 levels, steered, set buffer write-back",
  "4 levels, vsl, set buffer none",
  "2 levels, none, set buffer write-through",
];

/** Every number of levels with every directory and set buffer. */
const grid = [2, 3, 4]
  .flatMap((count) =>
    Object.keys(directories).flatMap((directory) =>
      ["none", "write-through", "write-back"].map((setBuffer) => ({ count, directory, setBuffer })),
    ),
  )
  .map(({ count, directory, setBuffer }, index): [string, Corner] => {
    const name = `${count} levels, ${directory}, set buffer ${setBuffer}`;
    const { rows, ...shape } = shapes[index % shapes.length];
    const controller = controllers[index % controllers.length];
    const levels = { count, ...directories[directory], wakeCycles: 1 + (index % 4), controller };
    const size = rows * 2 ** (count - 1) * shape.ways * shape.lineBytes;
    const keys = { addressBits: 48, ...shape, size, levels };
    return [
      name,
      { keys, with: { "set-buffer": { setBuffer } }, also: inVerilator.includes(name) ? ["verilator"] : [] },
    ];
  });

const restless = { count: 2, wakeCycles: 2, controller: controllers[0] };
const narrow = { lineBytes: 4, wordBytes: 2 };
const also = ["mutation"] as const;

export const samples: Samples = {
  draws: Object.values(directories).map((directory) => (dice) => ({
    levels: { ...drawLevels(dice), ...directory },
  })),
  corners: {
    ...Object.fromEntries(grid),
    "with every bus": {
      keys: { levels: restless },
      with: {
        axi4: { memoryPort: "axi4", busBytes: 4 },
        "axi4-lite": { cpuPort: "axi4-lite" },
        "control-port": { controlPort: true },
      },
    },
    "waking a bank": { keys: { levels: { ...restless, count: 3, wake: "bank" } } },
    "thresholds within 1% of a miss rate that can occur": {
      keys: {
        lineBytes: 4,
        hitCycles: 2,
        levels: {
          wakeCycles: 3,
          controller: { unit: "accesses", interval: 11, growAbove: 36, shrinkBelow: 18 },
        },
      },
      also,
    },
    "no directory, counting cycles": {
      keys: {
        ...narrow,
        hitCycles: 3,
        levels: {
          directory: "none",
          wakeCycles: 2,
          controller: { unit: "cycles", interval: 37, growAbove: 66, shrinkBelow: 25, counts: "memory" },
        },
      },
      with: { "set-buffer": { setBuffer: "write-back" } },
      also,
    },
    "steered, 3 ways": {
      keys: { ...narrow, size: 48, ways: 3, levels: { steer: true, wakeCycles: 1, controller: false } },
      with: { "set-buffer": { setBuffer: "write-through" } },
      also,
    },
    "nod, write-through": {
      keys: {
        ...narrow,
        writePolicy: "write-through",
        levels: { count: 4, directory: "nod", wakeCycles: 2, controller: false },
      },
      also,
    },
  },
  shows: "modeChanges",
  examples: { levels: { levels: { count: 3 } }, "levels, no directory": { levels: { directory: "none" } } },
};
