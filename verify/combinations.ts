import type { CacheConfig } from "../src/config/types.js";

const small = { lineBytes: 8, wordBytes: 4, addressBits: 12, system: { memoryCycles: 3 } } as const;
const twoWays = { ...small, size: 64, ways: 2 } as const;
const threeWays = { ...small, size: 96, ways: 3 } as const;
const fourWays = { ...small, size: 64, ways: 4 } as const;

/**
 * Few caches that between them have every bus, lookup, retention and resizer, for checks that pay by the
 * cache. Windows and intervals are short, so that they end in the middle of all else.
 */
export const combinations: Record<string, CacheConfig> = {
  "decay, promotion, a line buffer and a control port": {
    ...threeWays,
    hitCycles: 2,
    lookup: { kind: "sequential", placement: "promote" },
    lineBuffer: true,
    retention: { kind: "decay", window: 100, wakeCycles: 4 },
    controlPort: true,
  },
  "drowsy levels that wake a bank, with AXI4 and a control port": {
    ...twoWays,
    levels: {
      count: 2,
      wake: "bank",
      wakeCycles: 2,
      controller: { unit: "accesses", interval: 11, growAbove: 36, shrinkBelow: 18 },
    },
    retention: { kind: "drowsy", policy: "noaccess", window: 23, tags: "drowsy", wakeCycles: 3 },
    memoryPort: "axi4",
    busBytes: 2,
    controlPort: true,
  },
  "predicted by PC, drowsy and waking ahead": {
    ...threeWays,
    lookup: { kind: "predicted", source: "pc", entries: 4, probe: "all-tags" },
    retention: { kind: "drowsy", window: 61, wakeCycles: 4, wakeAhead: "next-line" },
  },
  "predicted by counters, learned banks": {
    ...threeWays,
    size: 192,
    lookup: { kind: "predicted", source: "counter", interval: 7, probe: "fallback-phased" },
    retention: { kind: "banks", banks: 4, successors: 2, wakeCycles: 12 },
  },
  "predicted by hints, profiled banks, stores on AXI4": {
    ...threeWays,
    writePolicy: "write-through",
    lookup: { kind: "predicted", source: "hint" },
    retention: { kind: "banks", banks: 4, source: "profile", table: [[2], [3], [1], [0]], wakeCycles: 2 },
    memoryPort: "axi4",
    busBytes: 2,
  },
  "limited, with a victim cache and AXI4 of one beat": {
    ...threeWays,
    size: 48,
    lookup: { kind: "limited", interval: 6, victims: 3 },
    memoryPort: "axi4",
  },
  "switched, on its own": { ...fourWays, lookup: { kind: "switched", bits: 2 } },
  "phased, resized by miss tags": {
    ...threeWays,
    size: 48,
    hitCycles: 4,
    lookup: { kind: "phased" },
    resize: { kind: "miss-tags", interval: 16, growAbove: 2, shrinkBelow: 2, wakeCycles: 3 },
  },
  "partial tags, resized by sets": {
    ...twoWays,
    size: 128,
    lookup: { kind: "partial-tag", bits: 2 },
    resize: { kind: "sets", interval: 5, missBound: 2, minSize: 32, wakeCycles: 3 },
  },
  "sequential, resized by four, no write-allocate, on both AXI ports": {
    ...twoWays,
    size: 128,
    writeAllocate: false,
    lookup: { kind: "sequential" },
    resize: { kind: "sets", interval: 3, missBound: 1, minSize: 16, factor: 4 },
    cpuPort: "axi4-lite",
    memoryPort: "axi4",
    busBytes: 2,
  },
  "priority placement, drowsy": {
    ...threeWays,
    replacement: "fifo",
    lookup: { kind: "sequential", placement: "priority" },
    retention: { kind: "drowsy", window: 5 },
  },
  "predicted by recency, decay in the shortest window": {
    ...fourWays,
    lookup: { kind: "predicted" },
    retention: { kind: "decay", window: 16 },
  },
};
