import {
  type CountMeter,
  clock,
  concat,
  type Design,
  drives,
  event,
  field,
  input,
  type Module,
  optional,
  output,
  reads,
} from "cachesmith/plugin";
import type { Options } from "../keys.js";
import { awakeMask, requestHome } from "./ports.js";

const counts: CountMeter[] = [
  { name: "primaryHits", when: "$.event_hit_o && !$.event_secondary_hit_o && !$.event_sleep_hit_o" },
  {
    name: "primaryWays",
    when: "$.event_probe_o && !$.event_secondary_probe_o && !$.event_sleep_probe_o",
    add: "tags",
  },
  { name: "secondaryProbes", when: "$.event_secondary_probe_o" },
  { name: "secondaryWays", when: "$.event_secondary_probe_o", add: "tags" },
  { name: "sleepProbes", when: "$.event_sleep_probe_o" },
  { name: "sleepWays", when: "$.event_sleep_probe_o", add: "tags" },
];

export function levelLookup(design: Design, { directory, steer }: Options): Module {
  const { ways, rowBits, bankBits } = design;
  const inBank = (bank: string, set: string): string => concat(bank, field(set, 0, rowBits));
  return {
    template: "level-lookup",
    summary: "Lookup policy: the active set, then its awake partners, then the sleeping levels.",
    ports: {
      ...clock,
      event_secondary_probe_o: event("the lookup is a secondary one"),
      event_sleep_probe_o: event("the lookup is of a sleeping set"),
      event_secondary_hit_o: event("the hit was in a secondary lookup"),
      event_sleep_hit_o: event("the hit was in a sleeping set"),
      awake_mask_i: awakeMask(design),
      request_home_i: requestHome(design),
      partner_ways_i: directory !== "none" && input(bankBits * ways, "ways to read in each partner set"),
      lower_ways_i: steer && input(bankBits * ways, "ways to read in each lower set"),
      offered_ways_i: steer && input(ways, "ways to read in the offered request's active set"),
      ...reads(
        design,
        "offered_home",
        "accept",
        "aim?",
        "lookup_missed",
        "lookup_issued",
        "responded",
        "hit",
      ),
      lower_banks_o: steer && output(bankBits * bankBits, "bank of each lower set"),
      sleep_hit_o: optional(output("bit", "the access being answered was found in a sleeping set")),
      ...drives(
        design,
        "first_set",
        "first_tags",
        "first_data",
        "next_valid",
        "next_set",
        "next_tags",
        "next_data",
      ),
      ...drives(design, "relocate", "active_set"),
    },
    values: {
      allBankBits: bankBits * bankBits,
      homeBank: field("request_home_i", rowBits, bankBits),
      firstSet: inBank(`${field("offered_home_i", rowBits, bankBits)} & awake_mask_i`, "offered_home_i"),
      activeSet: inBank("home_bank & awake_mask_i", "request_home_i"),
      nextSet: inBank("next_bank", "request_home_i"),
    },
    counts,
  };
}
