import {
  bitsFor,
  clockAndReset,
  type Design,
  drives,
  flops,
  input,
  interval,
  type Module,
  optional,
  output,
  reads,
} from "cachesmith/plugin";
import type { ControllerOptions, Options } from "../keys.js";

export function modeController(design: Design, { count }: Options, controller: ControllerOptions): Module {
  const { interval: length, unit, counts } = controller;
  const modeBits = bitsFor(count);
  const countBits = bitsFor(length);
  const timed = unit === "cycles";
  const timer = interval(design, "controller_timer", length, unit);
  return {
    template: "mode-controller",
    summary: `Reconfiguration: judges the miss rate every ${length} ${unit}, and asks for a larger or smaller cache.`,
    ports: {
      ...clockAndReset,
      ...timer.ports,
      ...reads(design, "responded", "hit"),
      frozen_i: optional(input("bit", "software holds the mode")),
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
      ...timer.values,
      last: length - 1,
      percentBits: countBits + 7,
    },
    arrays: [
      timed && timer.meter,
      flops("controller_accesses", 1, countBits, "$.responded_i || $.interval_end", ["accesses_q"]),
      flops("controller_misses", 1, countBits, "$.missed || $.interval_end", ["misses_q"]),
    ],
  };
}
