import { bitsFor, type Design } from "../../config/design.js";
import type { ControllerConfig, LevelsConfig } from "../../config/schema.js";
import { clockAndReset, flops, input, type Module, output } from "../module.js";
import { drives, reads } from "../signals.js";

export function modeController(
  design: Design,
  { count }: LevelsConfig,
  controller: ControllerConfig,
): Module {
  const { interval, unit, counts } = controller;
  const modeBits = bitsFor(count);
  const countBits = bitsFor(interval);
  const timerBits = Math.max(1, bitsFor(interval - 1));
  const timed = unit === "cycles";
  return {
    template: "levels/mode-controller",
    summary: `When to change: judges the miss rate every ${interval} ${unit}, and asks for a larger or smaller cache.`,
    ports: {
      ...clockAndReset,
      ...reads(design, { resetting: timed }, "responded", "hit"),
      sleep_hit_i:
        counts === "active" && input("bit", "the access being answered was found in a sleeping set"),
      next_mode_i: input(modeBits, "the mode in the next cycle"),
      mode_changed_i: input("bit", "the mode becomes different"),
      pending_i: input("bit", "the target has yet to be applied"),
      target_o: output(modeBits, "the mode that the controller wants"),
      ...drives(design, "hold"),
    },
    values: {
      ...controller,
      count,
      timed,
      modeBits,
      countBits,
      timerBits,
      last: interval - 1,
      percentBits: countBits + 7,
    },
    arrays: [
      timed && flops("controller_timer", 1, timerBits, "!$.resetting_i", ["timer_q"]),
      flops("controller_accesses", 1, countBits, "$.responded_i || $.interval_end", ["accesses_q"]),
      flops("controller_misses", 1, countBits, "$.missed || $.interval_end", ["misses_q"]),
    ],
  };
}
