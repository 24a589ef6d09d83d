import {
  anyOf,
  type Design,
  drives,
  event,
  inEachWay,
  interval,
  type Module,
  partialFlops,
  reads,
  wakeStallPorts,
  windowPorts,
} from "cachesmith/plugin";
import type { Options } from "./keys.js";

export function decay(design: Design, { window }: Options): Module {
  const { sets, ways, writeBack } = design;
  const { commands } = design.traits;
  const timer = interval(design, "retention_timer", window / 4, "cycles");
  return {
    template: "decay",
    summary: `Power policy: only lines that were used in about the last ${window} cycles. The others are off.`,
    ports: {
      ...wakeStallPorts(design),
      ...windowPorts(design),
      ...timer.ports,
      event_decay_o: event("one or more lines decay"),
      ...reads(design, "move_needs", "set", "way", "used", "clear", {
        discard: commands,
        dirty_lines: writeBack,
      }),
      ...drives(design, "tag_low_power", "usable_tags", "usable_data", "expire", "expired_lines"),
      ...drives(design, {
        selective_flush: writeBack,
        flush_first_set: writeBack,
        flush_ways: writeBack,
        flush_last_set: writeBack,
      }),
    },
    values: { ...timer.values, timed: design.traits.rowWakeCycles > 1 },
    arrays: [
      timer.meter,
      partialFlops("decay", [sets, 3 * ways], inEachWay(ways, "on_q", "age_high_q", "age_low_q"), {
        [anyOf("$.used_i", "|$.starting", commands && "$.discard_i")]: 3,
        "$.clear_i": 3 * ways,
        "$.expire_o": 3 * ways * sets,
      }),
    ],
    counts: [
      { name: "decays", when: "$.event_decay_o", add: { ones: "$.expired_lines", width: sets * ways } },
    ],
  };
}
