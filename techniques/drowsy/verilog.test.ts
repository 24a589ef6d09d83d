import { expect, test } from "vitest";
import { onSram } from "../../test/directed/bench.js";
import { differenceWith } from "../../test/sim/support.js";
import { has } from "../../test/support/registered.js";

test.runIf(has("variable-level"))(
  "a drowsy row that is handed to its sleeping bank wakes in the bank's time",
  async () => {
    const config = { levels: { wake: "bank", wakeCycles: 2 }, retention: { kind: "drowsy", wakeCycles: 7 } };
    const handOver = "row_sleep_i <= 2; cycles(9); row_sleep_i <= 0; sleep_i <= 1; cycles(1); sleep_i <= 0;";
    expect(await onSram(config, `${handOver} cycles(2); read(1);`)).toEqual(["finished"]);
    expect(await onSram(config, `${handOver} cycles(1); read(1);`)).toEqual([
      expect.stringMatching(/is touched while asleep/),
    ]);
  },
);

const plain = { size: 64, ways: 1, lineBytes: 16, wordBytes: 4, system: { memoryCycles: 5 } };

test("co-simulation catches a touch of a row that has not had time to wake", async () => {
  const drowsy = { ...plain, retention: { kind: "drowsy", window: 16 } };
  const edit = ["assign was_low[0] = row_sleep_i;", "assign was_low[0] = ~row_sleep_i;"];
  expect(await differenceWith(drowsy, "r 0", edit)).toMatchObject({
    what: "SRAM access",
    got: expect.stringContaining("touched before it is awake"),
  });
});
