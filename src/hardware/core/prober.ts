import type { Design } from "../../contracts/design.js";
import type { Module } from "../../contracts/hardware.js";
import type { CountMeter } from "../../contracts/meters.js";
import { clockAndReset, event } from "../module.js";
import { drives, reads } from "../signals.js";
import { anyOf } from "../verilog.js";
import type { Features } from "./features.js";

const counts: CountMeter[] = [
  { name: "tagWays", when: "$.event_probe_o", add: "tags" },
  { name: "dataWays", when: "$.event_probe_o", add: "data" },
  { name: "primaryWays", when: "$.event_probe_o", add: "tags" },
];

export function prober(design: Design, features: Features): Module {
  const { relocates, followsUp, skipsSleepingWays, looksAgain, aims, parks } = features;
  const { writesReadData, commands } = design.traits;
  const gathers = relocates && features.narrow;
  const movesUnread = relocates && !writesReadData;
  const rereads = followsUp || movesUnread;
  return {
    template: "prober",
    summary: "Carries out the array lookups that the lookup policy asks for, until one hits or none is left.",
    ports: {
      ...clockAndReset,
      event_probe_o: event("an array lookup reads a set"),
      event_extra_probe_o: looksAgain && event("that lookup is not its access's first"),
      ...reads(design, "accept", { aim: aims, commanding: commands, reopening: parks }),
      ...reads(design, { offered_write: !writesReadData, "request_write?": looksAgain && !writesReadData }),
      ...reads(design, { "whole_line?": movesUnread, relocate: movesUnread }),
      ...reads(design, "first_set", "first_tags", "first_data", "buffered?", "drain?"),
      ...reads(design, "buffer_way?", { "line_buffered?": followsUp }),
      ...reads(design, "next_valid?", "next_set?", "next_tags?", "next_data?"),
      ...reads(design, "set", "valid", "tag_match", "read_done?", "awake?", "usable_tags?", "usable_data?"),
      ...drives(
        design,
        "array_set",
        "lookup_tags",
        "lookup_data",
        "lookup_wanted?",
        "lookup_needs?",
        "lookup_issued?",
      ),
      ...drives(design, "lookup_missed?", "lookup_done", "hit_way", { hit_has_data: relocates }),
      ...drives(design, { lookup_gathers: gathers }),
    },
    values: {
      rereads,
      movesUnread,
      gathers,
      // A command or a refill is no access.
      aimed: anyOf(commands && "commanding_i", parks && "reopening_i"),
      knows: rereads || features.buffersLine,
      waits: features.wakes || !features.writesInPlace,
      commandsReadAll: commands && features.narrowsLookup,
      follow: anyOf(rereads && "reread", skipsSleepingWays && "rewake"),
    },
    counts: looksAgain ? [...counts, { name: "extraProbes", when: "$.event_extra_probe_o" }] : counts,
  };
}
