import { concat, type Design, drives, field, input, type Module, reads } from "cachesmith/plugin";
import { awakeMask } from "./ports.js";

export function purge(design: Design): Module {
  const { rowBits, bankBits } = design;
  return {
    template: "purge",
    summary: "Names the lines that growing leaves outside their active set, where no lookup would find them.",
    ports: {
      awake_mask_i: awakeMask(design),
      growing_i: input("bit", "the mode becomes lower"),
      ...reads(design, "set", "way_homes"),
      ...drives(design, "selective_flush", "flush_ways", "flush_last_set"),
    },
    values: {
      bank: field("set_i", rowBits, bankBits),
      lastSet: concat("awake_mask_i", rowBits > 0 ? `{${rowBits}{1'b1}}` : ""),
    },
  };
}
