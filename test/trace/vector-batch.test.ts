import fc from "fast-check";
import { expect, it } from "vitest";
import { BATCH_RECORDS } from "../../src/trace/trace.js";
import { VectorBatch } from "../../src/trace/vector-batch.js";

const batch = new VectorBatch();
const seeded = { seed: 17, numRuns: 200 };
const lengths = { minLength: 1, maxLength: 70 };

it("the largest value is that of the records, whatever an earlier batch left behind them", () => {
  fc.assert(
    fc.property(fc.uint8Array(lengths), fc.uint32Array(lengths), (bytes, words) => {
      for (const [column, values] of [
        [batch.op, bytes],
        [batch.addressLow, words],
      ]) {
        column.fill(-1).set(values);
        batch.count = values.length;
        expect(batch.largestOf(column)).toBe(Math.max(...values));
      }
    }),
    seeded,
  );
});

it("a size of 0, or one too large, is noticed in any place", () => {
  fc.assert(
    fc.property(fc.uint32Array({ ...lengths, min: 1, max: 9 }), fc.nat(), (sizes, place) => {
      batch.size.fill(0).set(sizes);
      batch.count = sizes.length;
      const fitsWith = (size: number) => {
        batch.size[place % sizes.length] = size;
        return batch.hasSizesFromOneTo(9);
      };
      expect([0, 1, 9, 10, 2 ** 32 - 1].map(fitsWith)).toEqual([false, true, true, false, false]);
    }),
    seeded,
  );
});

it.each([1, 5, 17, BATCH_RECORDS - 1, BATCH_RECORDS])(
  "%i records are unpacked and numbered, and the other columns left alone",
  (count) => {
    const others = [batch.addressLow, batch.addressHigh, batch.gap];
    for (const column of others) column.fill(7);
    batch.count = count;
    for (const Packed of [Uint8Array, Uint16Array, Uint32Array]) {
      const values = Packed.from({ length: count }, (_, i) => -1 - 3 * i);
      batch.unpack(batch.size, new Uint8Array(values.buffer), Packed.BYTES_PER_ELEMENT);
      expect([...batch.size.subarray(0, count)]).toEqual([...values]);
    }
    batch.numberFrom(2 ** 40);
    expect([...batch.line.subarray(0, count)]).toEqual(Array.from({ length: count }, (_, i) => 2 ** 40 + i));
    for (const column of others) expect(new Set(column)).toEqual(new Set([7]));
  },
);
