import { expect, it } from "vitest";
import { H, mark, play, r, w } from "../../test/golden/small-cache.js";

it("answers reads and writes of the last line read or installed", () => {
  const steps = [r(1), r(0), mark, w(0), w(1), r(0), r(1), r(1)];
  const { costs, counts, predictions, arrays } = play({ lineBuffer: true }, steps);
  expect([costs, counts.lineBufferHits, predictions[2].data]).toEqual([[2, H + 1, 1, H, 1], 3, 0x12345678n]);
  expect([arrays.data_b0_w1.writes, arrays.line_buffer.writes]).toEqual([1, 2]);
});

it("is emptied by a command", () => {
  expect(play({ lineBuffer: true }, [r(0), { kind: "clean", gap: 0 }, mark, r(0)]).costs).toEqual([H]);
});
