import { bitsFor, type Design } from "../../config/design.js";
import type { ResizeConfig } from "../../config/schema.js";
import { interval } from "../interval.js";
import { flops, inEachWay, input, type Module } from "../module.js";
import { drives, reads, setBits } from "../signals.js";
import { resizes, resizingPorts } from "./resizing.js";

export function wayResizer(design: Design, config: ResizeConfig<"miss-tags">): Module {
  const { sets, ways } = design;
  const { growAbove, shrinkBelow } = config;
  const countBits = bitsFor(Math.max(growAbove + 1, shrinkBelow));
  const timer = interval(design, "resize_timer", Math.max(1, Math.floor(config.interval / sets)), "accesses");
  return {
    template: "resize/way-resizer",
    summary:
      "When to change: judges one set after another by its avoidable misses, and switches its ways on or off.",
    ports: {
      ...resizingPorts(design),
      ...timer.ports,
      avoidable_miss_i: input("bit", "the whole cache would have held the line"),
      ...reads(design, "array_set", "clear", "drop"),
      ...drives(design, "usable_tags", "usable_data", "candidates"),
    },
    values: {
      ...timer.values,
      growAbove,
      shrinkBelow,
      countBits,
      partition: Math.max(1, Math.floor(ways / 8)),
    },
    arrays: [
      timer.meter,
      flops("miss_counts", sets, countBits, "$.counts_we", ["counts_q"]),
      flops("ways_on", sets, ways, "$.grows || $.drop_i", inEachWay(ways, "on_q")),
      flops("resize_turn", 1, setBits(design), "$.interval_end", ["turn_q"]),
    ],
    counts: [resizes],
  };
}
