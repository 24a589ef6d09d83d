import { describe, expect, test } from "vitest";
import { InputError } from "../../src/common/errors.js";
import {
  cosim,
  differenceWith,
  matches,
  prefixed,
  tiny,
  everyTransfer as trace,
} from "../../test/sim/support.js";

const controlled = { ...tiny, controlPort: true };

describe("the control port", () => {
  test("cleans and invalidates, and only what was unsaved is lost", async () => {
    const commands = "w 0 4\nw 10 4\nc 0\nv 0\nv 10\nr 0\nr 10\nw 0 4\nc 0 0\nw 10 4\nv 0 0\nr 0\nr 10";
    const { simulators, activity } = await cosim(controlled, commands);
    expect(simulators).toEqual(matches(["icarus"]));
    expect(activity.counts).toMatchObject({ writebacks: 2, readMisses: 4 });
  });

  test.each(["c 0", "v 0"])("is needed for the record %s", async (record) => {
    const error = await cosim(tiny, `r 0\n${record}`).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/Record 2 .* Set controlPort: true/);
  });

  test.for([
    [
      "a counter of the wrong event",
      ["else if (saw_hit_i)", "else if (saw_hit_i || saw_miss_i)"],
      "register COUNT_HIT",
    ],
    [
      "a counter that cannot be set",
      ["miss_count_q <= ctl_wdata_i;", "miss_count_q <= miss_count_q;"],
      "register COUNT_MISS",
    ],
    ["a status that stays busy", ["else if (finished_i) busy_q <= 1'b0;", ""], "register STATUS"],
    ["a read that has to wait", prefixed("ctl_ready_o", "!ctl_write_i ? 1'b0 :"), "ctl_ready_o"],
  ])("is held to its registers: %s", async ([, edit, what]) => {
    expect(await differenceWith(controlled, trace, edit)).toMatchObject({ what });
  });
});
