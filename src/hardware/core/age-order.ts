import type { Design } from "../../contracts/design.js";
import type { Module } from "../../contracts/hardware.js";
import { clock } from "../module.js";
import { drives, reads } from "../signals.js";
import { withTables } from "../tables.js";
import { concat, literal } from "../verilog.js";

/** LRU and FIFO keep the same list of ways. They differ in whether a hit renews a way. */
export function ageOrder(design: Design, { hitsRenew }: { hitsRenew: boolean }): Module {
  const { ways, wayBits } = design;
  const orderBits = ways * wayBits;
  const wayNumbers = Array.from({ length: ways }, (_, way) => literal(wayBits, way));
  const module: Module = {
    template: "age-order",
    summary: hitsRenew ? "Replaces the least recently used way." : "Replaces the way filled longest ago.",
    ports: {
      ...clock,
      ...reads(design, "way", "line_write", "clear", { hit_in_place: hitsRenew }, "candidates?"),
      ...reads(design, "swap_ages?", "swap_way?", "keeps_age?"),
      ...drives(design, "victim"),
    },
    values: { orderBits, oldestPlace: orderBits - wayBits, firstOrder: concat(...wayNumbers.reverse()) },
  };
  return withTables(design, module, [{ array: "recency", name: "order", bits: orderBits }]);
}
