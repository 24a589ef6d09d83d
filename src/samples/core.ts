// The share of the core's own keys in the caches that are checked. A technique's share is in its folder.

import { bitsFor } from "../common/numbers.js";
import type { Corner, Dice, Draw, Keys } from "../contracts/samples.js";

/** A cache with no technique. It is tiny, since those meet their corners soonest and build and run fastest. */
export function drawPlain(dice: Dice, mostWays: number): Keys {
  const ways = dice.pick([1, 1, 2, 2, 2, 2, 3, 3, 3, 4, 4, 4, 5, 8, 16, 32].filter((n) => n <= mostWays));
  const sets = dice.pick([1, 2, 4, 4, 8, 8, 16, 16]);
  const lineBytes = dice.pick([1, 4, 4, 8, 8, 8, 16, 16, 32, 64]);
  // Enough tags to overfill a set twice.
  const fewestBits = Math.log2(sets * lineBytes) + bitsFor(ways + 1) + 1;
  return {
    name: dice.pick(["cache", "l1", "Soak_2"]),
    size: sets * ways * lineBytes,
    ways,
    lineBytes,
    wordBytes: Math.min(lineBytes, dice.pick([1, 2, 4, 4, 8, 8, 16, 64])),
    addressBits: Math.max(fewestBits, dice.pick([0, 16, 32, 33, 48, 64])),
    writePolicy: dice.chance(75) ? "write-back" : "write-through",
    writeAllocate: dice.chance(75),
    hitCycles: dice.pick([1, 1, 1, 2, 3]),
    system: { memoryCycles: dice.pick([1, 1, 2, 3, 6, 20]) },
  };
}

/** Keys that not every cache can take. Each is added, and paired in the soak, as a technique is. */
export const coreDraws: Record<string, Draw> = {
  banks: (dice) => ({ banks: dice.pick([2, 2, 4]) }),
};

/** The same for the shape of the SRAMs. These take a cache off the fast path, and some buffers refuse them. */
export const storageDraws: Record<string, Draw> = {
  dataBytes: (dice, { lineBytes }) => ({ dataBytes: Number(lineBytes) / dice.pick([2, 2, 4, 8]) }),
  stateIn: () => ({ stateIn: "sram" }),
};

/** What every corner starts from. */
export const smallCache: Keys = {
  size: 64,
  ways: 2,
  lineBytes: 8,
  wordBytes: 4,
  addressBits: 12,
  system: { memoryCycles: 3 },
};

const usual = { size: 128, lineBytes: 16, wordBytes: 8, addressBits: 48 };
const also = ["verilator"] as const;

/** Caches at the edges of what can be built. */
export const edges: Record<string, Corner> = {
  "1 way": { keys: { ...usual, ways: 1, wordBytes: 4 }, also },
  "3 ways": {
    keys: { ...usual, size: 192, ways: 3, wordBytes: 4, hitCycles: 2 },
    with: { fifo: { replacement: "fifo" } },
    also,
  },
  "16 ways": {
    keys: { ...usual, size: 256, ways: 16, lineBytes: 8, wordBytes: 2 },
    with: { plru: { replacement: "plru" } },
    also,
  },
  "one set": { keys: { ...usual, size: 64, ways: 4 }, with: { random: { replacement: "random" } }, also },
  "one line": { keys: { ...usual, size: 8, ways: 1, lineBytes: 8, wordBytes: 1 } },
  "a line of one word": { keys: { ...usual, size: 64, lineBytes: 4, wordBytes: 4 }, also },
  "a line of one byte": { keys: { size: 8, lineBytes: 1, wordBytes: 1 } },
  "64-bit addresses": {
    keys: { ...usual, size: 256, lineBytes: 32, addressBits: 64, banks: 2, hitCycles: 3 },
    also,
  },
  "write-through": { keys: { ...usual, writePolicy: "write-through" } },
  "no write-allocate": { keys: { ...usual, writeAllocate: false } },
};

export const coreCorners: Record<string, Corner> = {
  "direct-mapped": {
    keys: { size: 16, ways: 1, lineBytes: 4 },
    with: { "set-buffer": { setBuffer: "write-back" } },
    also: ["mutation"],
  },
  "written through": {
    keys: { size: 24, ways: 3, lineBytes: 4, wordBytes: 2, writePolicy: "write-through" },
    with: { fifo: { replacement: "fifo" } },
    also: ["mutation"],
  },
  "narrow rows, state in SRAM": {
    keys: { wordBytes: 1, dataBytes: 2, stateIn: "sram", hitCycles: 2 },
    also: ["verilator", "mutation"],
  },
  "narrow rows that stay in the bus's beats": {
    keys: { dataBytes: 4 },
    with: { axi4: { memoryPort: "axi4", busBytes: 2 }, plru: { replacement: "plru", stateIn: "sram" } },
  },
  "narrow rows that move, a directory in SRAM": {
    keys: { size: 128, dataBytes: 4, stateIn: "sram" },
    with: {
      "variable-level": {
        levels: { directory: "vsl", wakeCycles: 2, controller: false },
      },
    },
  },
};

export const coreExamples: Record<string, Keys> = {
  "write-through": { writePolicy: "write-through" },
  "no write-allocate": { writeAllocate: false },
  "narrow rows": { dataBytes: 8 },
  "state in SRAM": { stateIn: "sram" },
};
