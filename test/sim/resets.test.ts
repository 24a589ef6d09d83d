import { describe, expect, onTestFinished, test, vi } from "vitest";
import { FaultInjector } from "../../sim/injected-faults.js";
import { has } from "../support/registered.js";
import { cosim, editedRtl, matches, tiny } from "./support.js";

describe("a reset in the middle of an access", () => {
  const levels = { ...tiny, size: 64, ways: 2, levels: { count: 2, wakeCycles: 1, controller: false } };

  test.runIf(has("variable-level"))(
    "comes in misses, moves and commands, and loses only what was unsaved",
    async () => {
      const interrupted = new Set();
      const onReset = (kind) => interrupted.add(kind);
      const { simulators } = await cosim(levels, 1000, { resetEvery: 30, onReset });
      expect(simulators).toEqual(matches(["icarus"]));
      expect([...interrupted].sort()).toEqual(["command", "miss", "move"]);
    },
  );

  test("finds a register that only starts well", async () => {
    const rtlDir = editedRtl(tiny, ["      set_q <= 1'd0;\n", ""], ["set_d, set_q;", "set_d, set_q = 1'd0;"]);
    const matchesWith = async (options) =>
      (await cosim(tiny, 600, { rtlDir, ...options })).simulators[0].match;
    expect([await matchesWith({}), await matchesWith({ resetEvery: 2 })]).toEqual([true, false]);
  });
});

test("a reset in the cycle after a window opens comes after that window's figures", async () => {
  const soonest = vi.spyOn(FaultInjector.prototype, "below").mockReturnValue(0);
  onTestFinished(() => soonest.mockRestore());
  const trace = "r 0\nr 20\n".repeat(400);
  const { simulators } = await cosim(tiny, trace, { stall: 0, resetEvery: 2 });
  expect(simulators).toEqual(matches(["icarus"]));
});
