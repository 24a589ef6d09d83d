import { expect, it } from "vitest";
import { testRefusals } from "../../test/config/refusals.js";
import { flush, H, MISS, play, r, w } from "../../test/golden/small-cache.js";

it("offers a record after the one before has finished, and an access to the core a cycle later", () => {
  const { starts, costs, arrays } = play({ cpuPort: "axi4-lite" }, [r(0), w(0), r(0, { gap: 7 }), flush]);
  expect(costs.slice(0, 3)).toEqual([MISS + 1, H + 2, H + 1]);
  expect(starts.map((start, i) => (i === 0 ? start : start - starts[i - 1] - costs[i - 1]))).toEqual([
    0, 1, 7, 1,
  ]);
  const { axi_read_address, axi_write_address, axi_write_data } = arrays;
  expect([axi_read_address.writes, axi_write_address.writes, axi_write_data.bitsWritten]).toEqual([2, 1, 36]);
});

testRefusals([[{ cpuPort: "axi4-lite", wordBytes: 16 }, "wordBytes must be 4 or 8, not 16"]]);
