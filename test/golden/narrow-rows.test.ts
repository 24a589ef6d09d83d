import { expect, test } from "vitest";
import { flush, full, H, MISS, mark, play, r, w } from "./small-cache.js";

/** Four rows to a line. */
const narrow = { dataBytes: 4 };
const R = 4;

test("a hit uses one row, and a refill writes each in a cycle of its own", () => {
  const { costs, arrays } = play(narrow, [r(0), r(0), w(0)]);
  expect(costs).toEqual([MISS + R - 1, H, H + 1]);
  expect(arrays.data_b0_w0).toMatchObject({ rows: 16, bits: 32, reads: 2, writes: R + 1, bitsWritten: 160 });
  expect(arrays.tag_b0_w0).toMatchObject({ rows: 4, reads: 3, writes: 1 });
});

test("a dirty victim is read row by row, and needs no victim register", () => {
  const keys = { ...narrow, system: { memoryCycles: 1 } };
  const { costs, arrays, counts } = play(keys, [w(0), r(1), r(2), r(3), mark, r(4)]);
  // The lookup, the refill request, the pick, the victim read, the write-back, the line write, the response.
  expect(costs).toEqual([H + 1 + 1 + R * H + 1 + R + 1]);
  expect(arrays.data_b0_w0.reads).toBe(1 + R);
  expect(arrays.line_rows).toMatchObject({ rows: R - 1, bits: 32, writes: R - 1 });
  expect(arrays.victim_line).toBeUndefined();
  expect(counts.dataWays).toBe(4);
});

test("a flush reads each dirty line row by row", () => {
  expect(play(narrow, [w(0), mark, flush]).costs).toEqual([1 + R * H + 1 + 4 + 1]);
});

test("a hit whose line moves reads all of it, as no lookup", () => {
  const keys = { ...narrow, lookup: { kind: "sequential", placement: "promote" } };
  const { costs, counts, arrays } = play(keys, [r(0), r(1), mark, r(0)]);
  // Two lookups, the line's read, way 0's pick and read, a pick and a line write in way 1, the refill, the response.
  expect(costs).toEqual([2 * H + R * H + (1 + R * H) + (1 + R) + R + 1]);
  expect(counts).toMatchObject({ extraProbes: 1, dataWays: 2 });
  expect(arrays.data_b0_w1.reads).toBe(1 + R);
});

test("the rows of a line wake together", () => {
  const keys = { retention: { kind: "decay" } };
  const [wide, split] = [keys, { ...keys, ...narrow }].map((each) => play(each, full).arrays.data_b0_w0);
  expect([wide.wakes, split.wakes]).toEqual([1, R]);
});

test("AXI4's beats stand in for the fill register", () => {
  const { arrays } = play({ ...narrow, memoryPort: "axi4", busBytes: 4 }, [r(0)]);
  expect(arrays.axi_read_beats).toMatchObject({ rows: 4, writes: 4 });
  expect(arrays.fill_line).toBeUndefined();
});
