import {
  bitsFor,
  clockAndReset,
  type Design,
  drives,
  flops,
  inEachWay,
  input,
  instantiate,
  interval,
  literal,
  type Module,
  output,
  reads,
  resizePorts,
  slice,
  sram,
  sramMeter,
} from "cachesmith/plugin";
import type { Options } from "./keys.js";

export function missTags(design: Design): Module {
  const { sets, ways, wayBits, tagBits, lineAddressBits } = design;
  const tags = instantiate(sram(design), "u_tag", {
    parameters: { BITS: tagBits, LANES: 1 },
    pins: {
      clk_i: "clk_i",
      row_off_i: literal(sets, 0),
      en_i: "en",
      we_i: "we",
      addr_i: `en ? set_i : ${literal(design.setBits, 0)}`,
      wmask_i: "1'b1",
      wdata_i: `we ? request_tag_i : ${literal(tagBits, 0)}`,
      rdata_o: "tag",
    },
  });
  const meters = Array.from({ length: ways }, (_, way) =>
    sramMeter(design, {
      name: `miss_tag_w${way}`,
      path: `g_way[${way}].u_tag`,
      holds: "tags",
      bits: tagBits,
      lanes: 1,
    }),
  );
  return {
    template: "miss-tags",
    summary: "A second, full-size set of tags, which tells the misses that the whole cache would have hit.",
    ports: {
      ...clockAndReset,
      request_tag_i: slice("request_line", lineAddressBits - tagBits, tagBits, "tag of the line that missed"),
      ...reads(design, "allocating", "set", "clear"),
      avoidable_miss_o: output("bit", "the whole cache would have held the line"),
      ...drives(design, "refill_waits"),
    },
    instances: { tags },
    values: { stateBits: ways + wayBits, latency: design.config.hitCycles - 1 },
    arrays: [
      ...meters,
      flops("miss_tag_state", sets, ways + wayBits, "$.remembers || $.clear_i", ["state_q"]),
    ],
  };
}

export function wayResizer(design: Design, config: Options): Module {
  const { sets, ways } = design;
  const { growAbove, shrinkBelow } = config;
  const countBits = bitsFor(Math.max(growAbove + 1, shrinkBelow));
  const timer = interval(design, "resize_timer", Math.max(1, Math.floor(config.interval / sets)), "accesses");
  return {
    template: "way-resizer",
    summary:
      "Reconfiguration: judges one set after another by its avoidable misses, and switches its ways on or off.",
    ports: {
      ...resizePorts(design),
      ...timer.ports,
      avoidable_miss_i: input("bit", "the whole cache would have held the line"),
      ...reads(design, "array_set", "clear", "drop"),
      ...drives(design, "usable_tags", "usable_data", "candidates"),
    },
    values: {
      ...timer.values,
      growAbove,
      shrinkBelow,
      countBits,
      partition: Math.max(1, Math.floor(ways / 8)),
    },
    arrays: [
      timer.meter,
      flops("miss_counts", sets, countBits, "$.counts_we", ["counts_q"]),
      flops("ways_on", sets, ways, "$.grows || $.drop_i", inEachWay(ways, "on_q")),
      flops("resize_turn", 1, design.setBits, "$.interval_end", ["turn_q"]),
    ],
  };
}
