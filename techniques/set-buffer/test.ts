import { expect, it } from "vitest";
import { testRefusals } from "../../test/config/refusals.js";
import { testNoTrace } from "../../test/emit/no-trace.js";
import { H, mark, play, r, w } from "../../test/golden/small-cache.js";

const warm = [r(0), r(0, { set: 1 }), mark];

it.each([
  ["write-through", H, 2],
  ["write-back", H + 1, 1],
])(
  "a %s buffer answers in one cycle, and another set's lookup then takes %i",
  (setBuffer, cycles, writes) => {
    const { costs, counts, arrays } = play({ setBuffer }, [
      ...warm,
      r(0),
      r(0),
      w(0),
      w(0),
      r(0, { set: 1 }),
    ]);
    expect(costs).toEqual([H, 1, 2, 2, cycles]);
    expect(counts.setBufferHits).toBe(3);
    expect(arrays.data_b0_w0.writes).toBe(writes);
  },
);

testRefusals([[{ size: "16MiB", setBuffer: "write-back" }, "built for up to 65536 sets"]]);

testNoTrace("l1-lab", "lab_ buffer");
