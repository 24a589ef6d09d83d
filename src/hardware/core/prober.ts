import type { Design } from "../../config/design.js";
import { clockAndReset, event, type Module } from "../module.js";
import { drives, reads } from "../signals.js";
import { traitsOf } from "../traits.js";

export function prober(design: Design): Module {
  const { writesReadData, writesInPlace, rereads, moves, wakeCycles } = traitsOf(design);
  const waits = wakeCycles > 0 || !writesInPlace;
  return {
    template: "core/prober",
    summary: "Carries out the probes that a lookup asks for, until one hits or none is left.",
    ports: {
      ...clockAndReset,
      event_probe_o: event("a lookup probes a set"),
      ...reads(design, "accept", {
        offered_write: !writesReadData,
        request_write: rereads,
        "whole_line?": rereads,
      }),
      ...reads(design, "first_set", "first_tags", "first_data", "buffered?", "drain?"),
      ...reads(design, "next_valid?", "next_set?", "next_tags?", "next_data?", { relocate: rereads }),
      ...reads(design, "set", "valid", "tag_match", "read_done?", "awake?"),
      ...drives(design, "array_set", "probe_tags", "probe_data", "probe_wanted?", "probe_issued?"),
      ...drives(design, "probe_missed?", "lookup_done", "hit_way", { hit_has_data: moves }),
    },
    values: { waits, keepsData: waits || moves },
    counts: [
      { name: "tagWays", when: "$.event_probe_o", add: "tags" },
      { name: "dataWays", when: "$.event_probe_o", add: "data" },
      { name: "primaryWays", when: "$.event_probe_o", add: "tags" },
    ],
  };
}
