import { describe, expect, it } from "vitest";
import { toPieces } from "../../golden/pieces.js";
import { Player } from "../../golden/player.js";
import { runModel, runTimeline } from "../../golden/run.js";
import { accessesOf } from "../support/traces.js";
import { cycleTable } from "./overlap-cases.js";
import { arraysByName, designOf, predictorOf, stepsOf } from "./support.js";

const M = 10;
// Four sets of one way: 0, 40 and 80 share set 0.
const plain = { size: 64, ways: 1, lineBytes: 16, wordBytes: 4, addressBits: 16 };
const eager = { postedWrites: true, window: 64, outstanding: 8 };
const axi = { memoryPort: "axi4", busBytes: 4 };
const through = { writePolicy: "write-through" };
const designWith = (keys: object, requester = {}) =>
  designOf({ ...plain, ...keys, system: { memoryCycles: M, requester } });

/** The cycles of each kind of transaction, and which record each response is for. */
async function play(keys: object, records: string, requester = {}, faultyBeat?: number) {
  const design = designWith(keys, requester);
  const predictor = predictorOf(design);
  const steps = (await stepsOf(records.replaceAll(";", "\n"), design)).map((step, index) => {
    if (step.kind !== "access") return { kind: "flush" as const, gap: step.gap };
    const [address, strobes, data] = [step.address, step.strobes, step.data].map(toPieces);
    const faulty = index === 0 && faultyBeat !== undefined;
    return { ...step, address, strobes, data, pc: undefined, faulty, faultyBeat };
  });
  const all = [...steps.flatMap((step) => predictor.feed(step)), ...predictor.drain()];
  const cyclesOf = (wanted: string) => all.filter(({ kind }) => kind === wanted).map(({ cycle }) => cycle);
  const responses = all.filter((one) => one.kind === "response");
  const activity = predictor.mark();
  return {
    ...Object.fromEntries(
      ["accept", "response", "retire", "read", "writeback", "store"].map((kind) => [kind, cyclesOf(kind)]),
    ),
    order: responses.map(({ step }) => (steps as unknown[]).indexOf(step)),
    failed: responses.map(({ failed }) => failed),
    ...activity,
    arrays: arraysByName(activity),
  };
}

// A first access that misses is accepted in 0, has its result in 1, and asks memory in 2. Its line comes in 12.
describe("the write buffer", () => {
  it("takes a write-back at once, and sends it in the next cycle", async () => {
    // The second miss is accepted in 14, and reads its victim from 17 to 18.
    expect(await play({ writeBuffer: 1 }, "w 0; r 40")).toMatchObject({
      read: [2, 16],
      writeback: [20],
      arrays: { write_buffer: { rows: 1, bits: 12 + 128, writes: 1 } },
    });
  });

  it("merges stores into an entry that is not the oldest, and holds the window open", async () => {
    // A burst is answered in its fifth cycle. The stores are made in 2, 5 and 8, and the first leaves in 7.
    const keys = { ...axi, writeAllocate: false, writeBuffer: 2 };
    expect(await play(keys, "w 0 4; w 4 4; w 8 4")).toMatchObject({ store: [7, 12, 17], cycles: 18 });
    // With longer bursts the first is still there when the third comes.
    expect(await play({ ...keys, busBytes: 2 }, "w 0 4; w 4 4; w 8 4")).toMatchObject({
      response: [3, 6, 9],
      store: [11, 20],
      counts: { memoryWrites: 2 },
      arrays: { write_buffer: { writes: 3, bitsWritten: 2 * (12 + 128 + 16) + 9 * 4 } },
    });
  });

  it("holds back a read of a line that it has, and the end of a command", async () => {
    const keys = { ...axi, busBytes: 2, writeAllocate: false, writeBuffer: 2 };
    expect(await play(keys, "w 0 4; r 0")).toMatchObject({ store: [11], read: [12] });
    // The flush alone would be done in 9.
    expect(await play(keys, "w 0 4; flush")).toMatchObject({ store: [11], retire: [3, 12] });
  });
});

describe("early restart", () => {
  const keys = { earlyRestart: true };

  it("answers a miss as its line arrives, and retires it as before", async () => {
    expect(await play(keys, "r 0; r 0")).toMatchObject({ response: [M + 2, 15], retire: [14, 15] });
    expect(await play(keys, "w 0")).toMatchObject({ response: [12], cycles: 15 });
    expect(await play({ ...keys, ...through }, "w 0")).toMatchObject({ response: [15] });
  });

  it("answers a write of a whole line in the cycle after its result", async () => {
    expect(await play({ ...keys, wordBytes: 16 }, "w 0 10")).toMatchObject({ response: [2], retire: [4] });
  });

  it("has the wanted word come first, unless the burst is too long to wrap", async () => {
    expect(await play({ ...keys, ...axi }, "r c")).toMatchObject({ response: [M + 2], retire: [17] });
    const long = { ...keys, ...axi, lineBytes: 32, busBytes: 1 };
    expect(await play(long, "r 4")).toMatchObject({ response: [12 + 7], retire: [12 + 31 + 2] });
  });

  it("keeps out a line that fails after its word", async () => {
    const late = await play({ ...keys, ...axi }, "r c; r c", {}, 1);
    expect(late).toMatchObject({ failed: [false, false], counts: { misses: 2 } });
    expect(await play({ ...keys, ...axi }, "r c; r c", {}, 0)).toMatchObject({ failed: [true, false] });
  });
});

describe("fast writes", () => {
  const keys = { fastWrites: true };

  it("are delayed only by a lookup that reads data", async () => {
    expect(await play(keys, "r 0; w 0; w 4; r 4; r 0")).toMatchObject({
      response: [14, 15, 16, 17, 18],
      arrays: { delayed_write: { bits: 2 + 1 + 2, writes: 1 }, data_b0_w0: { writes: 3 } },
    });
  });

  it("keep their own bytes, however many reads pass them", async () => {
    const { arrays } = await play(keys, `r 0; w 0 1; ${"r 0; ".repeat(4)} w 4 4`);
    expect(arrays.data_b0_w0.bitsWritten).toBe(128 + 8 + 32);
  });

  it("block a request that the set buffer would not answer", async () => {
    const buffered = { ...keys, setBuffer: "write-through" };
    expect(await play(buffered, "r 0; w 0; r 0")).toMatchObject({ accept: [0, 14, 15] });
    expect(await play(buffered, "r 0; w 0; r 10")).toMatchObject({ accept: [0, 14, 16] });
  });
});

describe("misses in flight", () => {
  const keys = { missesInFlight: 2 };

  it("retire before their lines come, and wait for a free register", async () => {
    // The first refill starts in 13, has its result in 15, picks in 16 and writes its line in 17.
    expect(await play(keys, "r 0; r 10; r 20", eager)).toMatchObject({
      accept: [0, 3, 23],
      retire: [3, 6, 26],
      response: [18, 23, 41],
    });
  });

  it("share a refill, but a read does not follow a write into it", async () => {
    expect(await play({ ...keys, earlyRestart: true }, "r 0; r 4; w 8; r 8", eager)).toMatchObject({
      accept: [0, 3, 5, 18],
      response: [12, 13, 14, 19],
      counts: { misses: 1, primaryHits: 3, sharedRefills: 2, memoryReads: 1 },
      arrays: { response_data: { rows: 4, writes: 2, bitsWritten: 3 * 32 }, miss_line: { writes: 2 } },
    });
  });

  it("let a hit pass a miss only with IDs", async () => {
    const records = "w 0; r 10; r 0";
    const requester = { window: 64, outstanding: 2 };
    expect((await play(keys, records, requester)).order).toEqual([0, 1, 2]);
    const passing = await play({ ...keys, idBits: 2 }, records, requester);
    expect(passing).toMatchObject({
      order: [0, 2, 1],
      arrays: { request_id: { rows: 4, bits: 2, writes: 3 } },
    });
  });
});

describe("the requester", () => {
  const keys = { missesInFlight: 4, earlyRestart: true };
  const accepted = async (requester: object, first: string) =>
    (await play(keys, `${first}; r 10 4 gap=8`, { outstanding: 2, ...requester })).accept;

  it.each([
    ["waits for a read by default", {}, "r 0", 20],
    ["works through a gap that fits its window", { window: 8 }, "r 0", 8],
    ["does the rest of it after the response", { window: 1 }, "r 0", 19],
    ["goes on past a posted write", { postedWrites: true }, "w 0", 8],
    ["but not past a read", { postedWrites: true }, "r 0", 20],
  ])("%s", async (_, requester, first, cycle) => {
    expect(await accepted(requester, first)).toEqual([0, cycle]);
  });

  it("hides part of a gap behind a cache that does not overlap", async () => {
    // Two cycles of the gap pass under the miss, and the other four after its response in 14.
    expect(await play({}, "r 0; r 0 4 gap=6", { window: 2 })).toMatchObject({ accept: [0, 18] });
  });
});

it.each(cycleTable)("$name", async ({ config, warm, trace, least, most }) => {
  const design = designOf(config);
  const { cycles } = await runModel(
    design,
    accessesOf([...warm, trace].join("\n"), design, { warmup: warm.length }),
  );
  expect(cycles).toBeGreaterThanOrEqual(least);
  expect(cycles).toBeLessThanOrEqual(most);
});

it("a run without data, its laps and its timeline all count what the Predictor does", async () => {
  const keys = { ...axi, writeBuffer: 2, earlyRestart: true, fastWrites: true, missesInFlight: 3, idBits: 1 };
  for (const requester of [{}, eager]) {
    const design = designWith(keys, requester);
    const records = Array.from(
      { length: 300 },
      (_, i) => `${"rrw"[i % 3]} ${((i * i * 4) % 188).toString(16)} 4 gap=${i % 4}`,
    );
    const trace = records.join("\n");
    const { cycles, counts } = await play(keys, trace, requester);
    const activity = await runModel(design, accessesOf(trace, design));
    expect(activity).toMatchObject({ cycles, counts });
    const sampled = await runTimeline(design, accessesOf(trace, design));
    expect(sampled.activity).toEqual(activity);
    expect(sampled.timeline.at(-1)).toMatchObject({ cycle: cycles, accesses: 300 });
    const player = new Player(design);
    let lapped = 0;
    for await (const batch of accessesOf(trace, design)) {
      for (let i = 0; i < batch.count; i++) {
        player.play(batch, i, i + 1);
        lapped += player.lap().cycles;
      }
    }
    expect(lapped + player.mark().cycles).toBe(cycles);
  }
});
