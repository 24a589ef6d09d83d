import type { CacheConfig } from "../../src/config/schema.js";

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

/** The configurations that every simulator and the linter must pass. */
export const cornerConfigs: Corner[] = [...ordinary, ...withLevels];
