import { describe, expect, test } from "vitest";
import { cycleTable } from "../golden/overlap-cases.js";
import { has } from "../support/registered.js";
import { cosim, matches } from "./support.js";

/** What the RTL's meters read, once it has matched the model and a flat memory. */
async function measure(config, records, options = {}) {
  const { simulators, activity } = await cosim(config, records.replaceAll(";", "\n"), {
    stall: 0,
    ...options,
  });
  expect(simulators).toEqual(matches(["icarus"]));
  return activity;
}

describe("on the RTL", () => {
  test.each(cycleTable)("$name", async ({ config, warm, trace, least, most }) => {
    const { cycles } = await measure(config, [...warm, trace].join(";"), { warmup: warm.length });
    expect(cycles).toBeGreaterThanOrEqual(least);
    expect(cycles).toBeLessThanOrEqual(most);
  });

  // The gap shows when the first access was answered, since the hit after it takes one cycle more.
  test.each([{}, { memoryPort: "axi4", busBytes: 4 }].filter(has))(
    "a read miss takes M + 2, with %j",
    async (bus) => {
      const config = { ...cache, ...bus, earlyRestart: true, system: { memoryCycles: 20 } };
      const { cycles } = await measure(config, "r c;r c gap=100");
      expect(cycles - 1 - 100 - 1).toBe(20 + 2);
    },
  );
});

// Four sets of one way: 0, 40 and 80 share set 0. In mode 2, so does 20.
const cache = { size: 64, ways: 1, lineBytes: 16, wordBytes: 4, addressBits: 16 };
const overlapping = {
  ...cache,
  writeBuffer: 2,
  earlyRestart: true,
  fastWrites: true,
  missesInFlight: 2,
  system: { memoryCycles: 6, requester: { postedWrites: true, window: 64, outstanding: 8 } },
};

/** The same records with each gap before the last, so that it meets every cycle of the work before it. */
const atEveryGap = (records, gaps) =>
  Array.from({ length: gaps }, (_, gap) => `${records} gap=${gap};flush`).join(";");

describe("a request sees the newest bytes of a line that is", () => {
  test.each(
    [
      {
        state: "in the write buffer",
        keys: { memoryPort: "axi4", busBytes: 1 },
        records: "w 0 4;w 40 4;r 40;r 0",
        shows: "writebacks",
      },
      {
        state: "in the write buffer as stores",
        keys: { writePolicy: "write-through", writeAllocate: false },
        records: "w 10 4;w 0 2;w 2 1;r 0",
        shows: "memoryWrites",
      },
      { state: "being refilled", keys: { idBits: 2 }, records: "r 0;w 4 2;r 4", shows: "sharedRefills" },
      { state: "being refilled, as a write", keys: {}, records: "r 0;r 4;w 0 3", shows: "sharedRefills" },
      {
        state: "being demoted",
        keys: { levels: { count: 2, wakeCycles: 2, controller: false } },
        records: "mode 2;w 20 4;r 0;r 20",
        shows: "sleepHits",
      },
      {
        state: "being switched off",
        keys: { retention: { kind: "decay", window: 16 } },
        records: "w 0 4;r 0;r 0",
        shows: "decays",
      },
    ].filter(has),
  )("$state", async ({ keys, records, shows }) => {
    for (const stall of [0, 0.4]) {
      const { counts } = await measure({ ...overlapping, ...keys }, atEveryGap(records, 40), { stall });
      expect(counts[shows]).toBeGreaterThan(0);
    }
  });
});

test.runIf(has("variable-level"))("each miss in flight wakes its own sleeping set", async () => {
  const levels = { count: 2, directory: "none", wakeCycles: 3, controller: false };
  const { arrays } = await measure({ ...overlapping, levels }, "mode 2;r 0;r 10");
  expect(arrays.find(({ name }) => name === "tag_b1_w0").wakes).toBe(2);
});

test.runIf(has(["variable-level", "control-port", "axi4"]))(
  "no set stays awake while a command waits for memory",
  async () => {
    const levels = { count: 2, directory: "none", wakeCycles: 1, controller: false };
    const keys = { levels, controlPort: true, memoryPort: "axi4", busBytes: 1, writeAllocate: false };
    const awake = async (writeBuffer) => {
      const { arrays } = await measure({ ...overlapping, ...keys, writeBuffer }, "mode 2;w 10 4;c 0 4");
      return arrays.find(({ name }) => name === "tag_b1_w0").awakeRowCycles;
    };
    expect(await awake(2)).toBe(await awake(0));
  },
);
