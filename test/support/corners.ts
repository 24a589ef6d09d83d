import type { CacheConfig } from "../../src/config/types.js";
import { combinations } from "../../verify/combinations.js";

export interface Corner {
  name: string;
  config: CacheConfig;
}

const setBuffers = ["none", "write-through", "write-back"] as const;
const system = { memoryCycles: 3 };

/** Ordinary caches at the edges of what can be built. */
const shapes: Record<string, CacheConfig> = {
  "1 way": { size: 128, ways: 1, lineBytes: 16, wordBytes: 4 },
  "3 ways": { size: 192, ways: 3, lineBytes: 16, wordBytes: 4, replacement: "fifo", hitCycles: 2 },
  "16 ways": { size: 256, ways: 16, lineBytes: 8, wordBytes: 2, replacement: "plru" },
  "one set": { size: 64, ways: 4, lineBytes: 16, replacement: "random" },
  "one line": { size: 8, ways: 1, lineBytes: 8, wordBytes: 1 },
  "a line of one word": { size: 64, ways: 2, lineBytes: 4, wordBytes: 4 },
  "a line of one byte": { size: 8, ways: 2, lineBytes: 1, addressBits: 12 },
  "64-bit addresses": { size: 256, ways: 2, lineBytes: 32, addressBits: 64, banks: 2, hitCycles: 3 },
  "write-through": { size: 128, ways: 2, lineBytes: 16, writePolicy: "write-through" },
  "no write-allocate": { size: 128, ways: 2, lineBytes: 16, writeAllocate: false },
};

const directories = [
  { directory: "none" },
  { directory: "nod" },
  { directory: "vsl" },
  { directory: "vsl", steer: true },
] as const;

/** Caches with levels take these in turn. There are 7, so that each meets every directory and set buffer. */
const levelShapes = [
  { ways: 2, rows: 2, lineBytes: 8, wordBytes: 4 },
  { ways: 1, rows: 2, lineBytes: 8, wordBytes: 2, hitCycles: 2 },
  { ways: 3, rows: 1, lineBytes: 4, wordBytes: 4 },
  { ways: 2, rows: 1, lineBytes: 16, addressBits: 64, hitCycles: 3 },
  { ways: 16, rows: 1, lineBytes: 4, wordBytes: 2 },
  { ways: 2, rows: 2, lineBytes: 8, wordBytes: 4, writePolicy: "write-through" },
  { ways: 4, rows: 1, lineBytes: 8, wordBytes: 8, writeAllocate: false },
] as const;

/** Intervals so short that the mode changes every few accesses. */
const controllers = [
  { unit: "accesses", interval: 3, growAbove: 50, shrinkBelow: 50 },
  { unit: "cycles", interval: 37, growAbove: 40, shrinkBelow: 30, counts: "memory" },
  false,
  { unit: "cycles", interval: 16 },
  { unit: "accesses", interval: 1, counts: "memory" },
] as const;

const ordinary = Object.entries(shapes).flatMap(([shape, config]) =>
  setBuffers.map((setBuffer) => ({
    name: `${shape}, set buffer ${setBuffer}`,
    config: { ...config, setBuffer, system },
  })),
);

const withLevels = [2, 3, 4]
  .flatMap((count) =>
    directories.flatMap((directory) => setBuffers.map((setBuffer) => ({ count, directory, setBuffer }))),
  )
  .map(({ count, directory, setBuffer }, index) => {
    const { rows, ...shape } = levelShapes[index % levelShapes.length];
    const controller = controllers[index % controllers.length];
    return {
      name: `${count} levels, ${"steer" in directory ? "steered" : directory.directory}, set buffer ${setBuffer}`,
      config: {
        ...shape,
        size: rows * 2 ** (count - 1) * shape.ways * shape.lineBytes,
        setBuffer,
        levels: { count, ...directory, wakeCycles: 1 + (index % 4), controller },
        system,
      },
    };
  });

const small = { size: 64, ways: 2, lineBytes: 8, wordBytes: 4, addressBits: 12 };
const fourWays = { size: 128, ways: 4 };
const threeWays = { size: 96, ways: 3 };
const writeThrough = { writePolicy: "write-through" } as const;
const axi = { memoryPort: "axi4", busBytes: 4 } as const;
const everyBus = { ...axi, cpuPort: "axi4-lite", controlPort: true } as const;
const restless = { count: 2, wakeCycles: 2, controller: controllers[0] };
const bySets = { kind: "sets", interval: 4, missBound: 2, minSize: 16 } as const;
const byMissTags = { kind: "miss-tags", interval: 8, growAbove: 0, shrinkBelow: 1 } as const;

/** Each changes a small cache. Windows and intervals are a few cycles, so that they end in the middle of all else. */
const additions: Record<string, Partial<CacheConfig>> = {
  "AXI4 of one beat": { memoryPort: "axi4" },
  "AXI4 with stores of two beats": { ...axi, ...writeThrough, size: 128, lineBytes: 16, busBytes: 2 },
  "AXI4 with stores and write-backs": { ...axi, lineBytes: 16, wordBytes: 2, writeAllocate: false },
  "AXI4-Lite": { cpuPort: "axi4-lite", wordBytes: 8, setBuffer: "write-back" },
  "a 64-bit control port": { controlPort: true, addressBits: 64, setBuffer: "write-back" },
  "every bus, with levels": { ...everyBus, levels: restless },
  "levels that wake a bank": { levels: { ...restless, count: 3, wake: "bank" } },
  phased: { lookup: { kind: "phased" }, hitCycles: 2, lineBuffer: true },
  sequential: { ...threeWays, lookup: { kind: "sequential" } },
  "sequential with priority": {
    ...threeWays,
    lookup: { kind: "sequential", placement: "priority" },
    replacement: "fifo",
  },
  "sequential with promotion": {
    ...fourWays,
    ...everyBus,
    lookup: { kind: "sequential", placement: "promote" },
  },
  "predicted by recency": { ...fourWays, lookup: { kind: "predicted" }, controlPort: true },
  "predicted by PC": { lookup: { kind: "predicted", source: "pc", entries: 4, probe: "all-tags" } },
  "predicted by counters": {
    ...threeWays,
    lookup: { kind: "predicted", source: "counter", interval: 5, probe: "fallback-phased" },
  },
  "predicted by hints": { ...threeWays, ...writeThrough, lookup: { kind: "predicted", source: "hint" } },
  "partial tags": { ...fourWays, lookup: { kind: "partial-tag", bits: 2 }, replacement: "plru" },
  limited: { ...threeWays, ...axi, lookup: { kind: "limited", interval: 6, victims: 3 }, controlPort: true },
  switched: { ...fourWays, lookup: { kind: "switched", bits: 1 } },
  "a line buffer, with levels": { lineBuffer: true, levels: restless },
  drowsy: { retention: { kind: "drowsy", window: 9, wakeCycles: 2, wakeAhead: "next-line" } },
  "drowsy, waking ahead in one cycle": { retention: { kind: "drowsy", window: 9, wakeAhead: "next-line" } },
  "drowsy tags, with a set buffer": {
    retention: { kind: "drowsy", policy: "noaccess", window: 7, tags: "drowsy" },
    setBuffer: "write-back",
  },
  "drowsy, with levels": { retention: { kind: "drowsy", window: 23 }, levels: restless },
  "drowsy, and slower to wake than its levels": {
    retention: { kind: "drowsy", window: 9, wakeCycles: 12, tags: "drowsy" },
    levels: { ...restless, wakeCycles: 1 },
  },
  "drowsy and predicted": {
    ...everyBus,
    retention: { kind: "drowsy", window: 16 },
    lookup: { kind: "predicted" },
  },
  decay: { retention: { kind: "decay", window: 32, wakeCycles: 2 }, controlPort: true },
  "decay, with a set buffer": { retention: { kind: "decay", window: 20 }, setBuffer: "write-back" },
  "decay, phased": {
    ...axi,
    ...writeThrough,
    retention: { kind: "decay", window: 48 },
    lookup: { kind: "phased" },
  },
  "learned banks": { size: 128, retention: { kind: "banks", banks: 8, successors: 2, wakeCycles: 3 } },
  "profiled banks": {
    retention: { kind: "banks", banks: 4, source: "profile", table: [[2], [1], [3], [0]] },
    lineBuffer: true,
  },
  "banks, with a set buffer": {
    retention: { kind: "banks", banks: 2, successors: 0 },
    setBuffer: "write-back",
  },
  "resized by sets": { resize: { ...bySets, wakeCycles: 2 }, setBuffer: "write-through" },
  "resized by sets, sequential": {
    ...everyBus,
    size: 128,
    resize: { ...bySets, factor: 4 },
    lookup: { kind: "sequential" },
  },
  "resized by miss tags": { ...fourWays, resize: byMissTags, hitCycles: 2 },
};

/** The buses and the techniques beyond levels and the set buffer, alone and combined. */
export const additionCorners: Corner[] = Object.entries(additions).map(([name, addition]) => ({
  name,
  config: { ...small, ...addition, system },
}));

export const combinedCorners: Corner[] = Object.entries(combinations).map(([name, config]) => ({
  name,
  config,
}));

export const coreCorners: Corner[] = [...ordinary, ...withLevels];

/** The configurations that every simulator and the linter must pass. */
export const cornerConfigs: Corner[] = [...coreCorners, ...additionCorners, ...combinedCorners];
