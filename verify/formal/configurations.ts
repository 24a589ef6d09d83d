import type { Keys } from "../../src/contracts/samples.js";

export interface Row {
  config: Keys;
  /** For a cache that the lemmas do not yet describe: search this many cycles from reset instead. */
  depth?: number;
  /** Also search for the events of covers.sv. A row with a `depth` always does. */
  cover?: boolean;
}

/** 4 sets of 2 ways, and 16 lines to compete for them. */
const tiny = { size: 8, ways: 2, lineBytes: 1, addressBits: 4 } as const;
/** Lines of 2 words of 2 bytes. */
const wide = { lineBytes: 4, wordBytes: 2 } as const;
/** Software may ask for any mode at any time, which includes all that a controller could do. */
const levels = { count: 3, wakeCycles: 2, controller: false } as const;

const directories = {
  none: { directory: "none" },
  nod: { directory: "nod" },
  vsl: { directory: "vsl" },
  steered: { directory: "vsl", steer: true },
} as const;

const setBuffers = ["none", "write-through", "write-back"] as const;

const everyPair = Object.entries(directories).flatMap(([name, directory]) =>
  setBuffers.map((setBuffer): [string, Row] => [
    `${name}, buffer ${setBuffer}`,
    {
      config: { ...tiny, ...(setBuffer !== "none" && { setBuffer }), levels: { ...levels, ...directory } },
      cover: name === "nod" && setBuffer === "write-through",
    },
  ]),
);

/** The lemmas of overlap are for two of each. */
const overlap = { size: 4, ways: 2, addressBits: 4, missesInFlight: 2, writeBuffer: 2 } as const;
const twoWords = { ...overlap, size: 8, lineBytes: 2, wordBytes: 1, addressBits: 5 } as const;

/** What `make formal` proves. */
export const configurations: Record<string, Row> = {
  ...Object.fromEntries(everyPair),
  "2 levels, 2 rows, controller": {
    config: {
      ...tiny,
      hitCycles: 2,
      setBuffer: "write-back",
      levels: { count: 2, wakeCycles: 1, controller: { unit: "accesses", interval: 2 } },
    },
  },
  "2 levels, 1 way, write-through": {
    config: {
      ...wide,
      size: 8,
      ways: 1,
      addressBits: 5,
      writePolicy: "write-through",
      levels: { ...levels, count: 2, directory: "nod" },
    },
  },
  "plain, 2-word lines, buffer write-back": {
    config: { ...wide, size: 16, ways: 2, addressBits: 5, setBuffer: "write-back" },
  },
  "plain, no write-allocate": {
    config: { ...tiny, size: 4, replacement: "plru", writeAllocate: false },
  },
  "overlap, in order": { config: { ...overlap, lineBytes: 1, earlyRestart: true }, cover: true },
  "overlap, IDs, fast writes": { config: { ...twoWords, earlyRestart: true, fastWrites: true, idBits: 1 } },
  "overlap, write-through, no early restart": { config: { ...twoWords, writePolicy: "write-through" } },
};
