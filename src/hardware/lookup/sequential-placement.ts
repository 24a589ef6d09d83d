import type { Design } from "../../config/design.js";
import type { LookupConfig } from "../../config/schema.js";
import { clock, type Module } from "../module.js";
import { drives, reads } from "../signals.js";

export function sequentialPlacement(design: Design, { placement }: LookupConfig<"sequential">): Module {
  const promotes = placement === "promote";
  return {
    template: "lookup/sequential-placement",
    summary: "Where to put: into way 0, which is probed first. The line that was there moves to another way.",
    ports: {
      ...clock,
      ...reads(design, "set", "valid", "victim", "picking", "carrying"),
      ...reads(design, { lookup_done: promotes, found: promotes, way: promotes }),
      ...drives(
        design,
        "active_set",
        "onward_set",
        "pick_way",
        "movers",
        "swap_ages",
        "swap_way",
        "keeps_age",
      ),
    },
    values: { promotes, promotionKeepsAge: promotes && design.config.replacement === "fifo" },
  };
}
