import { describe, expect, it } from "vitest";
import { Stream, seededStalls } from "../../golden/bench/stalls.js";
import { runModel } from "../../golden/run.js";
import { has } from "../support/registered.js";
import { accessesOf } from "../support/traces.js";
import { arraysByName, designOf, outcomeLetters, predict } from "./support.js";

const [H, K, M] = [3, 5, 20];
// Four sets: addresses 0, 40 and 80 share set 0, and 20, 60 and a0 share set 2, which sleeps in mode 2.
const plain = { size: 128, ways: 2, lineBytes: 16, wordBytes: 16, hitCycles: H, system: { memoryCycles: M } };
const withLevels = (more: object) => ({
  ...plain,
  levels: { count: 2, wakeCycles: K, controller: false, ...more },
});
const nod = withLevels({ directory: "nod" });
const steered = withLevels({ steer: true });
const undirected = withLevels({ directory: "none" });
const buffered = { ...plain, setBuffer: "write-through" };
const draining = { ...plain, setBuffer: "write-back" };
const through = { ...plain, writePolicy: "write-through" };
const around = { ...plain, writeAllocate: false };

describe("the cycles from acceptance to the end", () => {
  it.each(
    [
      ["a read hit", plain, "r 0; r 0", H],
      ["a write hit", plain, "r 0; w 0", H + 1],
      ["a read hit in the set buffer", buffered, "r 0; r 0; r 0", 1],
      ["a write hit in the set buffer", buffered, "r 0; r 0; w 0", 2],
      ["a read miss", plain, "r 0", H + M + 3],
      ["a write miss that fetches", plain, "w 0", H + M + 3],
      ["a miss with a dirty victim", plain, "w 0; w 40; r 80", H + M + 3],
      ["a whole-line write that misses", plain, "w 0 10", H + 3],
      ["that, with a dirty victim", plain, "w 0; w 40; w 80 10", H + 3 + H + 1],
      ["a write miss without allocation", around, "w 0", H + 2],
      ["that, under write-through", { ...around, ...through }, "w 0", H + 2],
      ["a write-through hit", through, "r 0; w 0", H + 1 + 1],
      ["a write-through miss", through, "w 0", H + M + 3 + 1],
      ["a write-through miss of a whole line", through, "w 0 10", H + 3 + 1],
      ["a read hit after a drain", draining, "r 10; r 0; w 0; r 10", H + 1],
      ["a miss with a secondary lookup", nod, "mode 2; r 20; mode 1; r 60", H + M + 3 + H],
      ["a miss with a sleep lookup", nod, "mode 2; r 0", H + M + 3 + K + H],
      ["a miss that steering leaves no way", steered, "mode 2; r 0", 1 + M + 3],
      ["a secondary read hit", nod, "mode 2; r 20; mode 1; r 20", 2 * H + 3],
      ["that, with a swap", nod, "mode 2; r 20; mode 1; r 60; r a0; r 20", 2 * H + 3 + H + 2],
      ["a sleep read hit", nod, "r 20; mode 2; r 20", 2 * H + K + 3],
      ["that, with a demotion", nod, "r 0; r 40; r 20; mode 2; r 20", 2 * H + K + 3 + H + 2],
      ["a sleep write hit of one byte", nod, "r 20; mode 2; w 20", 2 * H + K + 3 + H],
      ["a sleep write hit of the whole line", nod, "r 20; mode 2; w 20 10", 2 * H + K + 3],
      ["a flush of clean lines", plain, "r 0; flush", 1 + 4],
      [
        "a flush of two dirty lines in a sleeping set",
        nod,
        "w 20; w 60; mode 2; flush",
        1 + 4 + K + 2 * (H + 2),
      ],
      ["a change to the same mode", nod, "r 0; mode 1", 1],
      ["a change to a higher mode", nod, "r 0; mode 2", 1],
      ["a change to a lower mode", nod, "r 0; mode 2; mode 1", 1 + K],
      [
        "a selective flush of one dirty line",
        undirected,
        "mode 2; w 20; mode 1",
        1 + K + 4 * (H + 2) + H + 2,
      ],
    ].filter(has),
  )("of %s", async (_name, config, records, cycles) => {
    const { last } = await predict(config, records);
    expect(last.finished - last.accepted).toBe(cycles);
  });
});

describe("the start of a record", () => {
  it("is the cycle of the last response for a request, and the next for a command", async () => {
    const { predictions } = await predict(
      { ...plain, hitCycles: 1 },
      "r 0 1 gap=2; r 0; r 0; r 0 1 gap=3; flush; r 0",
    );
    expect(predictions.map(({ accepted }) => accepted)).toEqual([2, 26, 27, 31, 33, 39]);
  });

  it("is not in the last cycle of a warm-up", async () => {
    const design = designOf(plain);
    const { cycles, counts } = await runModel(design, accessesOf("r 0\nr 0\nr 0", design, { warmup: 1 }));
    expect([cycles, counts.accesses, counts.misses]).toEqual([2 * H + 1, 2, 0]);
  });

  it.runIf(has("variable-level"))(
    "is exact after the longest gaps, with an interval ending in every cycle",
    async () => {
      const gap = 2 ** 32 - 1;
      const design = designOf(withLevels({ controller: { interval: 1, growAbove: 100 } }));
      const activity = await runModel(design, accessesOf(`r 0 1 gap=${gap}\nr 0 1 gap=${gap}`, design));
      const cycles = 2 * gap + (H + M + 3 + K + H) + H + 1;
      expect(activity.cycles).toBe(cycles);
      expect(arraysByName(activity).controller_accesses.writes).toBe(cycles);
      expect(arraysByName(activity).data_b1_w0.awakeRowCycles).toBe(2 * 2 + K + H + 3);
    },
  );
});

describe("memory", () => {
  it("sees the fetch first, and the victim's write-back while it waits", async () => {
    const { last } = await predict(plain, "w 0; w 40; r 80");
    expect(last.transfers.map(({ kind, address, cycle }) => [kind, address, cycle - last.accepted])).toEqual([
      ["read", 0x80n, H + 1],
      ["writeback", 0n, 2 * H + 3],
    ]);
  });
});

describe("stalls", () => {
  it("last at most 16 cycles, on each of the four handshakes", async () => {
    const { last } = await predict(plain, "r 0", 1);
    expect([last.accepted, last.finished]).toEqual([16, H + M + 3 + 4 * 16]);
  });

  it("come from the documented generator", () => {
    const wrap = (x: bigint) => BigInt.asUintN(32, x);
    let x = wrap((0xfffffff0n * 4n + 2n + 1n) * 0x9e3779b1n) | 1n;
    const below = Array.from({ length: 200 }, () => {
      x = wrap(x ^ (x << 13n));
      x ^= x >> 17n;
      x = wrap(x ^ (x << 5n));
      return x >> 16n < 32768n ? "s" : ".";
    });
    const expected = below
      .join("")
      .split(".")
      .slice(0, -1)
      .map((run) => run.length);
    const memoryRequest = seededStalls(0.5, 0xfffffff0)[Stream.MemoryRequest];
    expect(expected.map(() => memoryRequest.draw())).toEqual(expected);
  });
});

describe("replacement", () => {
  const oneSet = { size: 64, ways: 4, lineBytes: 16 };

  // The LFSR starts at 0xACE1, which is in the third quarter of its range.
  it.each(
    [
      ["lru", "10"],
      ["fifo", "0"],
      ["plru", "20"],
      ["random", "20"],
    ].filter(has),
  )("%s gives up the line at %s", async (replacement, victim) => {
    const { last } = await predict({ ...oneSet, replacement }, "w 0; w 10; w 20; w 30; r 0; r 40");
    expect(last.transfers[1].address.toString(16)).toBe(victim);
  });

  it("tells apart lines that differ only in bit 63", async () => {
    const { predictions } = await predict({ ...oneSet, addressBits: 64 }, "r 10; r 8000000000000010; r 10");
    expect(outcomeLetters(predictions)).toBe("MMP");
  });
});

describe("the arrays", () => {
  const written = async (config: object, records: string) =>
    Object.fromEntries(
      (await predict(config, records)).activity.arrays.map((a) => [
        a.name,
        [a.rows, a.bits, a.reads, a.writes, a.bitsWritten],
      ]),
    );

  it.runIf(has("set-buffer"))(
    "of a cache with a write-back set buffer count each read and write",
    async () => {
      expect(await written(draining, "r 0; w 0 4; w 2 4; r 10")).toEqual({
        tag_b0_w0: [4, 42, 3, 2, 84],
        tag_b0_w1: [4, 42, 3, 0, 0],
        data_b0_w0: [4, 128, 3, 3, 2 * 128 + 6 * 8],
        data_b0_w1: [4, 128, 3, 0, 0],
        valid: [4, 2, 0, 2, 4],
        dirty: [4, 2, 0, 4, 8],
        recency: [4, 2, 0, 4, 8],
        request: [1, 45, 0, 4, 180],
        request_data: [1, 144, 0, 2, 288],
        fill_line: [1, 128, 0, 2, 256],
        victim_line: [1, 170, 0, 0, 0],
        lab: [4, 1, 0, 5, 6],
        set_buffer: [2, 144, 0, 3, 8 * 9 + 32],
      });
    },
  );

  it.each(
    [
      ["nod", nod, [4, 2, 0, 2, 4]],
      ["vsl", withLevels({}), [4, 2, 0, 2, 4]],
      ["vsl", steered, [4, 4, 0, 3, 12]],
    ].filter(has),
  )(
    "include %s, written as a line is written in a partner, invalidated and written at home",
    async (name, config, expected) => {
      expect(await written(config, "mode 2; r 20; mode 1; r 20")).toMatchObject({
        [name]: expected,
        mode: [1, 2, 0, 2, 4],
      });
    },
  );

  it.runIf(has("variable-level"))(
    "sleep from the cycle after a change of mode, but for a set that is looked in",
    async () => {
      const { activity } = await predict(nod, "mode 2; r 0; mode 1");
      const asleep = activity.cycles - 1 - (K + 1);
      expect(arraysByName(activity)).toMatchObject({
        tag_b0_w0: { wakes: 0, sleepRowCycles: 0 },
        tag_b1_w1: { wakes: 1 + 2, sleepRowCycles: 2 * asleep - (K + H + 3) },
      });
    },
  );
});
