import type { Design } from "../../config/design.js";
import type { RetentionConfig } from "../../config/schema.js";
import { interval } from "../interval.js";
import { event, inEachWay, type Module, partialFlops } from "../module.js";
import { drives, reads } from "../signals.js";
import { traitsOf } from "../traits.js";
import { anyOf } from "../verilog.js";
import { timesWakes, wakeStalls, wakingPorts, windowPorts } from "./waking.js";

export function decay(design: Design, { window }: RetentionConfig<"decay">): Module {
  const { sets, ways } = design;
  const { writeBack, commands } = traitsOf(design);
  const timer = interval(design, "retention_timer", window / 4, "cycles");
  return {
    template: "retention/decay",
    summary: `What is awake: only lines that were used in about the last ${window} cycles. The others are off.`,
    ports: {
      ...wakingPorts(design),
      ...windowPorts(design),
      ...timer.ports,
      event_decay_o: event("one or more lines decay"),
      ...reads(design, "move_needs", "set", "way", "used", "clear", {
        discard: commands,
        dirty_lines: writeBack,
      }),
      ...drives(design, "tag_rest", "usable_tags", "usable_data", "expire", "expired_lines"),
      ...drives(design, {
        purge: writeBack,
        purge_first: writeBack,
        purge_ways: writeBack,
        purge_last: writeBack,
      }),
    },
    values: { ...timer.values, timed: timesWakes(design) },
    arrays: [
      timer.meter,
      partialFlops("decay", [sets, 3 * ways], inEachWay(ways, "on_q", "age_high_q", "age_low_q"), {
        [anyOf("$.used_i", "|$.starting", commands && "$.discard_i")]: 3,
        "$.clear_i": 3 * ways,
        "$.expire_o": 3 * ways * sets,
      }),
    ],
    counts: [
      wakeStalls,
      { name: "decays", when: "$.event_decay_o", add: { ones: "$.expired_lines", width: sets * ways } },
    ],
  };
}
