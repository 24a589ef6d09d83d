import { expect, it } from "vitest";
import { testRefusals } from "../../test/config/refusals.js";
import { testNoTrace } from "../../test/emit/no-trace.js";
import { flush, H, K, M, mark, play, r, w } from "../../test/golden/small-cache.js";

const decay = { retention: { kind: "decay", window: 400, wakeCycles: K } };

it("starts with every line off, and switches on the way that is picked", () => {
  const { costs, counts, cycles, arrays } = play(decay, [r(0), r(0)]);
  expect(costs).toEqual([1 + M + 3, H]);
  expect(counts).toMatchObject({ tagWays: 1, wakeStalls: 1 });
  expect(arrays.tag_b0_w0).toMatchObject({ wakes: 1, awakeRowCycles: cycles - 3 });
  expect(arrays.data_b0_w1.offRowCycles).toBe(4 * cycles);
});

it("switches a line off at its fourth tick with no use", () => {
  expect(play(decay, [r(0), r(0, { gap: 370 }), r(0, { gap: 290 })]).outcomes).toBe("MPP");
  const { counts, arrays } = play(decay, [r(0), { kind: "clean", gap: 500 }]);
  expect([counts.decays, arrays.data_b0_w0.awakeRowCycles]).toEqual([1, 401 - 3]);
  expect(arrays.decay.flips).toBe(1 + (1 + 2 + 1 + 3));
});

it("first flushes each set that has a dirty one, the lowest first", () => {
  const { predictions, counts } = play(decay, [
    w(0, { set: 2 }),
    w(0, { set: 1 }),
    r(0, { set: 1, gap: 500 }),
  ]);
  const [first, second] = predictions[2].transfers;
  expect([first, second]).toMatchObject([
    { cycle: 400 + H + 2, address: 16n },
    { cycle: first.cycle + H + 5, address: 32n },
  ]);
  expect([counts.decays, predictions[2].data]).toEqual([2, 0x12345678n]);
});

it("switches off what a command drops, which is no decay", () => {
  const { counts, arrays } = play(decay, [r(0), flush, mark, r(0, { gap: 2 ** 32 - 1 })]);
  expect([counts.decays, arrays.data_b0_w0.awakeRowCycles]).toEqual([0, M + 2]);
});

testRefusals([
  [{ size: "4MiB", retention: { kind: "decay" } }, "up to 65536 lines, and this cache has 131072"],
  [{ retention: { kind: "decay", window: 18 } }, "a multiple of 4 from 16 up, not 18"],
  [{ retention: { kind: "decay", window: 12 } }, "a multiple of 4 from 16 up, not 12"],
]);

testNoTrace("l1-decay", "decay selective off_|_off");
