import type { CacheConfig } from "../../src/config/types.js";
import { combinations } from "../combinations.js";

const small = { lineBytes: 4, wordBytes: 2, addressBits: 12, system: { memoryCycles: 3 } } as const;

/**
 * The caches that are mutated. Between them they must use every template, which a test checks.
 * A mutant is tried in those that have its line, in this order, so the richest go first.
 */
export const configurations: Record<string, CacheConfig> = {
  "3 levels, vsl": {
    ...small,
    size: 64,
    ways: 2,
    wordBytes: 4,
    hitCycles: 2,
    levels: {
      count: 3,
      directory: "vsl",
      wakeCycles: 3,
      // Each threshold is within 1% of a miss rate that can occur.
      controller: { unit: "accesses", interval: 11, growAbove: 36, shrinkBelow: 18 },
    },
  },
  "3 levels, none, write-back buffer": {
    ...small,
    size: 64,
    ways: 2,
    hitCycles: 3,
    setBuffer: "write-back",
    levels: {
      count: 3,
      directory: "none",
      wakeCycles: 2,
      controller: { unit: "cycles", interval: 37, growAbove: 66, shrinkBelow: 25, counts: "memory" },
    },
  },
  "3 levels, steered, write-through buffer": {
    ...small,
    size: 48,
    ways: 3,
    setBuffer: "write-through",
    levels: { count: 3, directory: "vsl", steer: true, wakeCycles: 1, controller: false },
  },
  "4 levels, nod, write-through": {
    ...small,
    size: 64,
    ways: 2,
    writePolicy: "write-through",
    levels: { count: 4, directory: "nod", wakeCycles: 2, controller: false },
  },
  "plru, no write-allocate": { ...small, size: 32, ways: 4, replacement: "plru", writeAllocate: false },
  "random, 2 banks": { ...small, size: 48, ways: 3, banks: 2, replacement: "random", addressBits: 40 },
  "fifo, write-through": { ...small, size: 24, ways: 3, replacement: "fifo", writePolicy: "write-through" },
  "1 way": { ...small, size: 16, ways: 1, wordBytes: 4, setBuffer: "write-back" },
  ...combinations,
  "drowsy data, with levels": {
    ...small,
    size: 32,
    ways: 2,
    lineBuffer: true,
    levels: { count: 2, wakeCycles: 1, controller: false },
    retention: { kind: "drowsy", window: 23, wakeCycles: 2 },
  },
};
