/** What overlap is meant to achieve. The model and the RTL are each held to it. */

const M = 200;
const N = 32;
const few = 6;

const cache = { size: 4096, ways: 2, lineBytes: 16, wordBytes: 4, addressBits: 16 };
const system = { memoryCycles: M, requester: { postedWrites: true, window: 64, outstanding: 8 } };
const times = (record: (i: number) => string) => Array.from({ length: N }, (_, i) => record(i)).join("\n");
const hex = (value: number) => value.toString(16);

/** The cycles of each trace, after the accesses of `warm`, are from `least` to `most`. */
export const cycleTable = [
  {
    name: "hits, reads and writes mixed, go at one a cycle",
    config: { ...cache, system, fastWrites: true },
    warm: ["r 0", "r 10"],
    trace: times((i) => `${"rwwrw"[i % 5]} ${hex((12 * i) % 32)} 4`),
    least: N,
    most: N + few,
  },
  {
    name: "written-through hits in one line go at one a cycle",
    config: { ...cache, system, fastWrites: true, writePolicy: "write-through", writeBuffer: 4 },
    warm: ["r 0"],
    trace: times((i) => `w ${hex((4 * i) % 16)} 4`),
    least: N,
    most: N + few,
  },
  {
    name: "four read misses are in flight at once",
    config: { ...cache, system, missesInFlight: 4 },
    warm: [],
    trace: times((i) => `r ${hex(16 * i)} 4`),
    least: (N * M) / 4,
    most: 1.2 * ((N * M) / 4),
  },
];
