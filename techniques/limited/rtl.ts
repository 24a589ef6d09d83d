import {
  bitsFor,
  clockAndReset,
  concat,
  type Design,
  drives,
  event,
  field,
  inEachWay,
  input,
  interval,
  lookupPorts,
  type Module,
  partialFlops,
  reads,
} from "cachesmith/plugin";
import type { Options } from "./keys.js";

export function limitedLookup(design: Design, config: Options): Module {
  const { sets, ways } = design;
  const timer = interval(design, "lookup_timer", config.interval, "accesses");
  const all = { "$.interval_end": sets * ways };
  return {
    template: "limited-lookup",
    summary:
      "Lookup policy: first in the ways that were used in the last interval. Replaces those not used in this one.",
    ports: {
      ...clockAndReset,
      ...lookupPorts(design, { again: true }),
      accept_i: false,
      ...timer.ports,
      ...reads(design, "set", "way", "used"),
      base_victim_i: input(ways, "a way drawn at random"),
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

export function victimCache(design: Design, { victims }: Options): Module {
  const { lineBits, lineAddressBits, tagBits } = design;
  const entryBits = lineBits + lineAddressBits + 1;
  const state = Array.from({ length: victims }, (_, entry) =>
    ["valid_q", "line_q", "data_q"].map((name) => `g_entry[${entry}].${name}`),
  );
  return {
    template: "victim-cache",
    summary: `Keeps the last ${victims} displaced lines. They are clean, so memory is never behind them.`,
    ports: {
      ...clockAndReset,
      event_secondary_hit_o: event("the hit was in the victim cache"),
      ...reads(design, "request_line", "victim_hit", "responded", "flush_start"),
      ...reads(design, "displaced", "stored_tag", "stored_data"),
      ...drives(design, "in_victim_cache", "victim_cache_data"),
    },
    values: {
      victims,
      pointerBits: Math.max(1, bitsFor(victims - 1)),
      storedLine: concat("stored_tag_i", field("request_line_i", 0, lineAddressBits - tagBits)),
    },
    arrays: [
      partialFlops("victim_cache", [victims, entryBits], state.flat(), {
        "$.displaced_i": entryBits,
        "$.victim_hit_i": 1,
        "$.flush_start_i": victims,
      }),
    ],
    counts: [{ name: "primaryHits", when: "$.event_hit_o && !$.event_secondary_hit_o" }],
  };
}
