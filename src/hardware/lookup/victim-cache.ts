import { bitsFor, type Design } from "../../config/design.js";
import type { LookupConfig } from "../../config/schema.js";
import { clockAndReset, event, type Module, partialFlops } from "../module.js";
import { drives, reads } from "../signals.js";
import { concat, field } from "../verilog.js";

export function victimCache(design: Design, { victims }: LookupConfig<"limited">): Module {
  const { lineBits, lineAddressBits, tagBits } = design;
  const entryBits = lineBits + lineAddressBits + 1;
  const state = Array.from({ length: victims }, (_, entry) =>
    ["valid_q", "line_q", "data_q"].map((name) => `g_entry[${entry}].${name}`),
  );
  return {
    template: "lookup/victim-cache",
    summary: `Keeps the last ${victims} displaced lines. They are clean, so memory is never behind them.`,
    ports: {
      ...clockAndReset,
      event_secondary_hit_o: event("the hit was in the victim cache"),
      ...reads(design, "request_line", "rescued", "responded", "flush_start"),
      ...reads(design, "displaced", "stored_tag", "stored_data"),
      ...drives(design, "rescue", "rescue_data"),
    },
    values: {
      victims,
      pointerBits: Math.max(1, bitsFor(victims - 1)),
      storedLine: concat("stored_tag_i", field("request_line_i", 0, lineAddressBits - tagBits)),
    },
    arrays: [
      partialFlops("victim_cache", [victims, entryBits], state.flat(), {
        "$.displaced_i": entryBits,
        "$.rescued_i": 1,
        "$.flush_start_i": victims,
      }),
    ],
    counts: [
      { name: "primaryHits", when: "$.event_hit_o && !$.event_secondary_hit_o" },
      { name: "secondaryHits", when: "$.event_secondary_hit_o" },
    ],
  };
}
