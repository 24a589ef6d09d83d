// The share of the keys that let a cache, or its requester, overlap its work.

import type { Corner, Draw } from "../contracts/samples.js";

export const overlapDraws: Record<string, Draw> = {
  writeBuffer: (dice) => ({ writeBuffer: dice.pick([1, 2, 2, 3, 4]) }),
  earlyRestart: () => ({ earlyRestart: true }),
  fastWrites: () => ({ fastWrites: true }),
  missesInFlight: (dice) => ({ missesInFlight: dice.pick([2, 2, 3, 4]) }),
  idBits: (dice) => ({ idBits: dice.pick([1, 3, 16]) }),
  requester: (dice) => ({
    system: {
      memoryCycles: dice.pick([1, 3, 8, 20]),
      requester: {
        postedWrites: dice.chance(75),
        window: dice.pick([0, 2, 64, 64]),
        outstanding: dice.pick([1, 2, 8, 8]),
      },
    },
  }),
};

const system = { memoryCycles: 9, requester: { postedWrites: true, window: 64, outstanding: 8 } };
const everything = { writeBuffer: 2, earlyRestart: true, fastWrites: true, missesInFlight: 2, system };

export const overlapCorners: Record<string, Corner> = {
  "overlap of every kind, on a narrow bus": {
    keys: { ...everything, wordBytes: 2, idBits: 2 },
    with: { axi4: { memoryPort: "axi4", busBytes: 2 } },
    also: ["verilator", "mutation"],
  },
  "overlap with lines that move and sleep": {
    keys: { ...everything, size: 128, earlyRestart: false, missesInFlight: 3 },
    with: {
      "set-buffer": { setBuffer: "write-back" },
      "variable-level": { levels: { count: 3, directory: "nod", wakeCycles: 2, controller: false } },
    },
    also: ["mutation"],
  },
  "overlap with narrow rows and state in SRAM": {
    keys: { ...everything, wordBytes: 2, dataBytes: 2, stateIn: "sram" },
    with: { axi4: { memoryPort: "axi4", busBytes: 4 } },
  },
  // Writes are slow on this bus, so the buffer fills, and reads meet their own lines in it.
  "overlap behind a full write buffer": {
    keys: {
      ...everything,
      earlyRestart: false,
      writeBuffer: 4,
      writePolicy: "write-through",
      writeAllocate: false,
    },
    with: { axi4: { memoryPort: "axi4", busBytes: 1 } },
    also: ["mutation"],
  },
  "overlap with one miss, written through": {
    keys: { ...everything, missesInFlight: 1, writePolicy: "write-through", idBits: 1 },
    with: { drowsy: { retention: { kind: "drowsy", window: 23 } } },
    also: ["mutation"],
  },
};
