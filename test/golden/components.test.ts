import fc from "fast-check";
import { expect, it } from "vitest";
import { MainMemory } from "../../golden/bench/main-memory.js";
import { MemoryLog } from "../../golden/bench/memory-log.js";
import { Requester } from "../../golden/bench/requester.js";
import { Cache } from "../../golden/cache/cache.js";
import { newAccess, newPort } from "../../golden/engine/port.js";
import { Rank, Scheduler } from "../../golden/engine/scheduler.js";
import { designOf, FlatMemory } from "./support.js";

const [H1, H2, M] = [1, 4, 20];
const shared = { lineBytes: 16, system: { memoryCycles: M } };

/** A direct-mapped first level of two lines, over a second of eight, on one scheduler. */
function twoLevels() {
  const upper = designOf({ ...shared, size: 32, ways: 1, wordBytes: 1, hitCycles: H1 });
  const lower = designOf({ ...shared, size: 128, ways: 2, wordBytes: 16, hitCycles: H2 });
  const [scheduler, port] = [new Scheduler(), newPort()];
  const log = new MemoryLog(lower, new FlatMemory(16));
  const transfers: unknown[] = [];
  new MainMemory(lower, scheduler, port).listener = (request, cycle) =>
    transfers.push(log.transfer(request, cycle));
  const second = new Cache(lower, scheduler, port, { carriesData: true });
  const first = new Cache(upper, scheduler, second.port, { carriesData: true });
  const requester = new Requester(scheduler, first);
  const access = newAccess(upper);

  /** Reads a byte, or writes one. */
  function play(line: number, byte: number, value?: number) {
    Object.assign(access, { low: line, word: byte, write: value !== undefined });
    Object.assign(access.patch, { first: byte, end: byte + 1, count: 1 });
    access.patch.bytes[byte] = value ?? 0;
    requester.issue(access, 0);
    scheduler.run(requester);
    return { value: access.data[byte], cycles: scheduler.now - requester.acceptedIn };
  }

  return { play, transfers, counts: () => [first, second].map(({ path }) => path.counters.counts()) };
}

it("a first level runs over a second, and every read returns the last write", () => {
  const { play, transfers, counts } = twoLevels();
  const flat = new FlatMemory(16);
  const accesses = fc.tuple(fc.nat(23), fc.nat(15), fc.option(fc.nat(255), { nil: undefined, freq: 2 }));
  for (const [line, byte, value] of fc.sample(fc.noBias(accesses), { seed: 3, numRuns: 3000 })) {
    const [address, shift] = [BigInt(16 * line), BigInt(8 * byte)];
    const read = play(line, byte, value).value;
    if (value === undefined) expect(read).toBe(Number((flat.read(address) >> shift) & 0xffn));
    else flat.write(address, BigInt(value) << shift, 1n << BigInt(byte));
  }
  const [first, second] = counts();
  expect(second).toMatchObject({ reads: first.memoryReads, writes: first.writebacks });
  expect(Math.min(second.primaryHits, second.writebacks)).toBeGreaterThan(100);
  expect(transfers).toHaveLength(second.memoryReads + second.memoryWrites);
});

it("the first level reads its victim while the second looks for the line", () => {
  const { play } = twoLevels();
  expect(play(0, 0).cycles).toBe(H1 + 3 + (H2 + M + 3));
  play(2, 0, 7);
  // The victim's H1 + 2 cycles are hidden. Its write-back is accepted as the read's response is taken.
  expect(play(0, 0).cycles).toBe(H1 + 3 + H2 + (H2 + 1));
});

it("steps of different components interleave by cycle, and within one by rank", () => {
  const scheduler = new Scheduler();
  const steps: string[] = [];
  const task = { isBusy: true };
  const ticker = (name: string, rank: Rank, period: number) => {
    const process = scheduler.process({}, rank);
    const tick = () => {
      steps.push(`${name}${scheduler.now}`);
      task.isBusy = steps.length < 6;
      process.after(period, tick);
    };
    process.after(1, tick);
  };
  ticker("timer", Rank.Timer, 2 ** 33);
  ticker("unit", Rank.Unit, 3 * 2 ** 31);
  scheduler.run(task);
  const cycles = [
    "unit0",
    "timer0",
    `unit${3 * 2 ** 31}`,
    `timer${2 ** 33}`,
    `unit${3 * 2 ** 32}`,
    `timer${2 ** 34}`,
  ];
  expect(steps).toEqual(cycles);
});
