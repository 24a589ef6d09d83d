import type { Design } from "../../config/design.js";
import type { LookupConfig } from "../../config/schema.js";
import { interval } from "../interval.js";
import { clockAndReset, inEachWay, input, type Module, partialFlops } from "../module.js";
import { drives, reads } from "../signals.js";
import { severalProbes } from "./ports.js";

export function limitedLookup(design: Design, config: LookupConfig<"limited">): Module {
  const { sets, ways } = design;
  const timer = interval(design, "lookup_timer", config.interval, "accesses");
  const all = { "$.interval_end": sets * ways };
  return {
    template: "lookup/limited-lookup",
    summary:
      "Where to look: first in the ways that were used in the last interval. Replaces those not used in this one.",
    ports: {
      ...clockAndReset,
      ...severalProbes(design),
      accept_i: false,
      ...timer.ports,
      ...reads(design, "set", "way", "used"),
      random_way_i: input(ways, "a way drawn at random"),
      ...drives(design, "victim", "hold"),
    },
    values: timer.values,
    arrays: [
      timer.meter,
      partialFlops("use_flags", [sets, ways], inEachWay(ways, "use_q"), { "$.used_i": 1, ...all }),
      partialFlops("limit_flags", [sets, ways], inEachWay(ways, "limit_q"), { "$.widens": ways, ...all }),
    ],
  };
}
