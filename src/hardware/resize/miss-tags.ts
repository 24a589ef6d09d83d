import type { Design } from "../../config/design.js";
import { powerPinsOf, sram } from "../core/sram.js";
import type { SramMeter } from "../meters.js";
import { clockAndReset, flops, instantiate, type Module, output, slice } from "../module.js";
import { drives, reads } from "../signals.js";
import { literal } from "../verilog.js";

export function missTags(design: Design): Module {
  const { sets, ways, wayBits, tagBits, lineAddressBits } = design;
  const tags = instantiate(sram(design), "u_tag", {
    parameters: { BITS: tagBits, LANES: 1 },
    pins: {
      clk_i: "clk_i",
      row_off_i: literal(sets, 0),
      en_i: "en",
      we_i: "we",
      addr_i: `en ? set_i : ${literal(Math.max(1, design.indexBits), 0)}`,
      wmask_i: "1'b1",
      wdata_i: `we ? request_tag_i : ${literal(tagBits, 0)}`,
      rdata_o: "tag",
    },
  });
  const meters = Array.from({ length: ways }, (_, way): SramMeter => {
    const shape = { rows: sets, bits: tagBits, lanes: 1, ...powerPinsOf(design) };
    return { kind: "sram", name: `miss_tag_w${way}`, path: `g_way[${way}].u_tag`, holds: "tags", ...shape };
  });
  return {
    template: "resize/miss-tags",
    summary: "A second, full-size set of tags, which tells the misses that the whole cache would have hit.",
    ports: {
      ...clockAndReset,
      request_tag_i: slice("request_line", lineAddressBits - tagBits, tagBits, "tag of the line that missed"),
      ...reads(design, "allocating", "set", "clear"),
      avoidable_miss_o: output("bit", "the whole cache would have held the line"),
      ...drives(design, "install_waits"),
    },
    instances: { tags },
    values: { stateBits: ways + wayBits, latency: design.config.hitCycles - 1 },
    arrays: [
      ...meters,
      flops("miss_tag_state", sets, ways + wayBits, "$.remembers || $.clear_i", ["state_q"]),
    ],
  };
}
