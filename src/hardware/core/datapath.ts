import type { Design } from "../../contracts/design.js";
import type { Module } from "../../contracts/hardware.js";
import { clock, flops, input, output, pin, slice } from "../module.js";
import { drives, reads } from "../signals.js";
import { anyOf, concat, field, literal } from "../verilog.js";
import type { Features } from "./features.js";

export function datapath(design: Design, { moves, relocates, hasVictimCache, carries }: Features): Module {
  const { writeBack, stores } = design;
  const { lineBits, lineBytes, wordBits, lineAddressBits, offsetBits, tagBits } = design;
  const setPartBits = lineAddressBits - tagBits;
  const setPart = field("request_line_i", 0, setPartBits);
  return {
    template: "datapath",
    summary: "Carries lines between memory, the SRAMs and the requester.",
    ports: {
      ...clock,
      resp_rdata_o: pin(output(wordBits, "the word that was read; otherwise 0")),
      mem_req_addr_o: pin(output(design.addressBits, "byte address of the line")),
      mem_req_wdata_o: pin(output(lineBits, "line to write")),
      mem_req_wstrb_o: pin(output(lineBytes, "bytes of the line to write")),
      mem_resp_rdata_i: pin(input(lineBits, "the line that was read")),
      set_i:
        writeBack && setPartBits > 0 && slice("set", 0, setPartBits, "address bits that the tag leaves out"),
      ...reads(design, "request_line", "request_word?", "request_data", "request_strobes"),
      ...reads(design, "stored_data", { stored_tag: carries }, "patch_data?", "patch_strobes?"),
      ...reads(design, "line_write", "answering", "requesting_line", "load_refill", "from_fill", {
        load_found: relocates,
        load_victim: carries,
      }),
      ...reads(design, { victim_hit: hasVictimCache, victim_cache_data: hasVictimCache }),
      ...reads(design, { carrying: moves, writing_back: writeBack, storing: stores }),
      ...drives(design, "write_tag", "write_data", "moved_home?"),
    },
    values: {
      requestTag: field("request_line_i", setPartBits, tagBits),
      victimLine: concat("victim_tag_q", field("set_i", 0, setPartBits)),
      movedHome: concat("moved_home_bank", setPart),
      memoryAddress: concat("memory_line", offsetBits > 0 ? literal(offsetBits, 0) : ""),
    },
    arrays: [
      flops(
        "fill_line",
        1,
        lineBits,
        anyOf("$.load_refill_i", relocates && "$.load_found_i", hasVictimCache && "$.victim_hit_i"),
        ["fill_q"],
      ),
      carries &&
        flops("victim_line", 1, lineBits + tagBits, "$.load_victim_i", ["victim_tag_q", "victim_data_q"]),
    ],
  };
}
