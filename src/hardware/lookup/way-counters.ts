import type { Design } from "../../config/design.js";
import type { LookupConfig } from "../../config/schema.js";
import { interval } from "../interval.js";
import { clockAndReset, flops, inEachWay, type Module, partialFlops } from "../module.js";
import { drives, reads } from "../signals.js";

const countBits = 9;

export function wayCounters(design: Design, config: LookupConfig<"predicted">): Module {
  const { ways, wayBits } = design;
  const timer = interval(design, "lookup_timer", config.interval, "accesses");
  return {
    template: "lookup/way-counters",
    summary: `Predicts the way that had most hits in the last ${config.interval} accesses.`,
    ports: {
      ...clockAndReset,
      ...timer.ports,
      ...reads(design, "hit_in_place", "way"),
      ...drives(design, "predicted_way", "hold"),
    },
    values: { ...timer.values, countBits },
    arrays: [
      timer.meter,
      partialFlops("way_counters", [ways, countBits], inEachWay(ways, "count_q"), {
        "$.hit_in_place_i": countBits,
        "$.interval_end": ways * countBits,
      }),
      flops("counter_guess", 1, wayBits, "$.interval_end", ["guess_q"]),
    ],
  };
}
