import {
  bitsFor,
  concat,
  type Design,
  drives,
  field,
  flops,
  interval,
  literal,
  type Module,
  reads,
  resizePorts,
} from "cachesmith/plugin";
import type { Options } from "./keys.js";

export function setResizer(design: Design, config: Options): Module {
  const { homeBits, indexBits } = design;
  const lowBits = indexBits - homeBits;
  const countBits = bitsFor(config.interval);
  const timer = interval(design, "resize_timer", config.interval, "accesses");
  const low = (bits: string): string => (lowBits > 0 ? bits : "");
  return {
    template: "set-resizer",
    summary: `Reconfiguration: every ${config.interval} accesses, uses more or fewer sets by the misses, and switches the rest off.`,
    ports: {
      ...resizePorts(design),
      ...timer.ports,
      ...reads(design, "hit", "finished", "way_homes"),
      ...drives(design, "index_mask", "flush_scans_tags"),
    },
    values: {
      ...timer.values,
      countBits,
      missBound: config.missBound,
      stepBits: bitsFor(config.factor - 1),
      fewest: 2 ** lowBits,
      // Each bit of the mask stands for as many sets as all those below it.
      parts: Array.from({ length: homeBits }, (_, bit) => 2 ** (lowBits + bit)),
      high: field("set_i", lowBits, homeBits),
      firstGivenUp: concat(`smaller + ${literal(homeBits, 1)}`, low(literal(lowBits, 0))),
      lastSet: concat("grow_q ? old_mask_q : mask_q", low(`{${lowBits}{1'b1}}`)),
    },
    arrays: [
      timer.meter,
      flops("resize_misses", 1, countBits, "$.missed || $.interval_end", ["misses_q"]),
      flops("resize_size", 1, homeBits, "$.grows || $.shrunk", ["mask_q"]),
      flops("resize_throttle", 1, 5, "$.interval_end", ["swings_q", "held_q", "grew_q"]),
    ],
  };
}
