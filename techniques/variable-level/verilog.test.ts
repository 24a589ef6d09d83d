import { expect, test } from "vitest";
import { differenceWith } from "../../test/sim/support.js";

const plain = { size: 64, ways: 1, lineBytes: 16, wordBytes: 4, system: { memoryCycles: 5 } };
const levels = { ...plain, size: 128, ways: 2, levels: { count: 2, wakeCycles: 3, controller: false } };

test("co-simulation catches a wrong VSL bit", async () => {
  const edit = ["moved_entry[p] ? way_i :", "moved_entry[p] ? ~way_i :"];
  expect(await differenceWith(levels, "mode 2\nr 20\nmode 1\nr 20", edit)).toMatchObject({
    line: 4,
    access: 2,
  });
});

test("co-simulation catches a touch while asleep", async () => {
  const edit = ["woken_d && woken_bank_d == BANK;", "1'b0;"];
  expect(await differenceWith(levels, "r 0\nmode 2\nr 0\nr 40", edit)).toMatchObject({
    what: "SRAM access",
    got: expect.stringContaining("touched while asleep"),
    line: 4,
  });
});
