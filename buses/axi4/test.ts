import { expect, it } from "vitest";
import { seededStalls } from "../../golden/bench/stalls.js";
import { testRefusals } from "../../test/config/refusals.js";
import { flush, full, H, MISS, mark, play, r, w } from "../../test/golden/small-cache.js";

const axi = { memoryPort: "axi4", busBytes: 2 };
const B = 8;

it("fetches a line in beats, and keeps all but the last", () => {
  const { costs, arrays } = play(axi, [r(0)]);
  expect(costs).toEqual([MISS + B - 1]);
  expect(arrays.axi_read_beats).toMatchObject({ rows: B - 1, bits: 16, writes: B - 1 });
  expect(play({ memoryPort: "axi4" }, [r(0)]).arrays.axi_read_beats).toBeUndefined();
});

it("ends a write with its response, after the beats of the line or of the word", () => {
  expect(play(axi, [w(0), mark, flush]).costs).toEqual([1 + 4 + (H + 1) + (B + 1)]);
  const [store] = play({ ...axi, writeAllocate: false }, [w(0)]).predictions;
  expect([store.transfers[0].cycle, store.finished]).toEqual([H + 3, H + 4]);
});

it("stalls each channel of a write by its own stream", () => {
  const [writeAddress, writeBeat, writeResponse] = seededStalls(0.6, 1).slice(4);
  const { predictions } = play({ ...axi, writeAllocate: false }, Array(8).fill(w(0)), 0.6);
  for (const { accepted, transfers } of predictions) {
    const last = Math.max(writeAddress.draw(), writeBeat.draw() + 1 + writeBeat.draw());
    expect(transfers[0].cycle).toBe(accepted + H + 1 + last + 1 + writeResponse.draw());
  }
});

it("answers a failed refill with an error, and neither writes the line nor stores", () => {
  const steps = [...full, mark, w(4, { faulty: true }), r(0, { faulty: true }), r(4)];
  const { predictions, outcomes, costs, counts } = play({ ...axi, writePolicy: "write-through" }, steps);
  expect(predictions.map(({ failed }) => failed)).toEqual([true, false, false]);
  expect([outcomes, costs[0], counts.memoryWrites]).toEqual(["MPM", MISS + B - 1, 0]);
});

testRefusals([
  [{ memoryPort: "axi4", busBytes: 12 }, "a power of two from 1 to 32 for these lines, not 12"],
  [{ memoryPort: "axi4", busBytes: 64 }, "from 1 to 32 for these lines, not 64"],
  [{ memoryPort: "axi4", busBytes: 1, lineBytes: 512 }, "from 2 to 128 for these lines, not 1"],
]);
