import { bitsFor, type Design } from "../../config/design.js";
import type { LookupConfig } from "../../config/schema.js";
import { clockAndReset, flops, input, type Module, pin } from "../module.js";
import { drives, reads } from "../signals.js";

export function pcTable(design: Design, { entries }: LookupConfig<"predicted">): Module {
  const pcBits = bitsFor(entries - 1);
  return {
    template: "lookup/pc-table",
    summary: "Predicts the way that each instruction last used.",
    ports: {
      ...clockAndReset,
      req_pc_i: pin(input(pcBits, "lowest bits of the instruction's address")),
      ...reads(design, "accept", "way", "used"),
      ...drives(design, "predicted_way"),
    },
    values: { pcBits, tableBits: entries * design.wayBits },
    arrays: [
      flops("pc_table", entries, design.wayBits, "$.used_i", ["table_q"]),
      flops("request_pc", 1, pcBits, "$.accept_i", ["pc_q"]),
    ],
  };
}
