import type { Design } from "../../config/design.js";
import { clock, flops, type Module } from "../module.js";
import { drives, reads } from "../signals.js";
import { concat, literal } from "../verilog.js";

/** LRU and FIFO keep the same list of ways. They differ in whether a hit renews a way. */
function ageOrder(design: Design, summary: string, hitsRenew: boolean): Module {
  const { sets, ways, wayBits } = design;
  const orderBits = ways * wayBits;
  const wayNumbers = Array.from({ length: ways }, (_, way) => literal(wayBits, way));
  return {
    template: "replacement/age-order",
    summary,
    ports: {
      ...clock,
      ...reads(design, "set", "way", "put", "clear", { hit_in_place: hitsRenew }, "candidates?"),
      ...reads(design, "swap_ages?", "swap_way?", "keeps_age?"),
      ...drives(design, "victim"),
    },
    values: { orderBits, oldestPlace: orderBits - wayBits, firstOrder: concat(...wayNumbers.reverse()) },
    arrays: [flops("recency", sets, orderBits, "$.order_we", ["order_q"])],
  };
}

export const lru = (design: Design): Module =>
  ageOrder(design, "Replaces the least recently used way.", true);
export const fifo = (design: Design): Module =>
  ageOrder(design, "Replaces the way filled longest ago.", false);
