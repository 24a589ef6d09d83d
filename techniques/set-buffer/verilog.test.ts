import { expect, test } from "vitest";
import { differenceWith } from "../../test/sim/support.js";

const plain = { size: 64, ways: 1, lineBytes: 16, wordBytes: 4, system: { memoryCycles: 5 } };

test("co-simulation catches a LAB bit left at 0 after a miss", async () => {
  const edit = ["else if (lab_clear_i) lab_q <= NONE_BUFFERED;", ""];
  const config = { ...plain, setBuffer: "write-through" };
  expect(await differenceWith(config, "r 0\nr 0\nr 40\nr 40", edit)).toMatchObject({ access: 2 });
});
