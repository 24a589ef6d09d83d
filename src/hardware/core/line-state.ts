import type { Design } from "../../config/design.js";
import { clock, flops, type Module } from "../module.js";
import { drives, reads } from "../signals.js";
import { traitsOf } from "../traits.js";

export function lineState(design: Design): Module {
  const { writeBack, lifts, purges } = traitsOf(design);
  const { sets, ways } = design;
  return {
    template: "core/line-state",
    summary: `The ${writeBack ? "valid and dirty bits" : "valid bit"} of every line.`,
    ports: {
      ...clock,
      ...reads(design, "set", "way", "put", "clear", { take: lifts, drop: purges, purge_ways: purges }),
      ...reads(design, { put_dirty: writeBack, write_hit: writeBack, clean: writeBack }),
      ...drives(design, "valid", { dirty: writeBack }),
    },
    arrays: [flops("valid", sets, ways, "$.valid_we"), writeBack && flops("dirty", sets, ways, "$.dirty_we")],
  };
}
