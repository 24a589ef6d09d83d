import type { Design } from "../../config/design.js";
import { clock, flops, type Module } from "../module.js";
import { drives, reads } from "../signals.js";

export function mruTable(design: Design): Module {
  return {
    template: "lookup/mru-table",
    summary: "Predicts the way of each set that was last used.",
    ports: {
      ...clock,
      ...reads(design, "offered_home", "set", "way", "used", "clear"),
      ...drives(design, "predicted_way"),
    },
    arrays: [flops("mru", design.sets, design.wayBits, "$.used_i || $.clear_i")],
  };
}
