import { bitsFor } from "../../common/numbers.js";
import type { Design } from "../../contracts/design.js";
import type { Module } from "../../contracts/hardware.js";
import { clock, flops, output, pinsUnless, slice } from "../module.js";
import { drives, reads } from "../signals.js";
import { anyOf, concat, field, literal } from "../verilog.js";
import type { Features } from "./features.js";
import { linePayload, memoryPayload } from "./memory-port.js";

export function datapath(design: Design, features: Features): Module {
  const { moves, relocates, hasVictimCache, carries, narrow, parks, delaysWrites } = features;
  const { writeBack, stores, lineBits, wordBits, lineAddressBits, offsetBits, tagBits } = design;
  const setPartBits = lineAddressBits - tagBits;
  const wordInRowBits = bitsFor(design.dataBytes / design.wordBytes - 1);
  const askedPart = field("request_word_i", wordInRowBits, bitsFor(design.rowsPerLine - 1));
  const hasFill = !design.traits.keepsLine || relocates || hasVictimCache;
  const victimTag = carries ? "victim_tag_q" : "stored_tag_i";
  return {
    template: "datapath",
    summary: "Carries lines between memory, the SRAMs and the requester.",
    ports: {
      ...((hasFill || carries) && clock),
      ...pinsUnless(parks, { resp_rdata_o: output(wordBits, "the word that was read; otherwise 0") }),
      ...pinsUnless(features.buffersWrites, memoryPayload(design)),
      ...pinsUnless(parks, linePayload(design)),
      set_i:
        writeBack && setPartBits > 0 && slice("set", 0, setPartBits, "address bits that the tag leaves out"),
      ...reads(design, { request_word: design.wordBytes < design.lineBytes }),
      ...reads(design, "request_line", "request_data", "request_strobes", "patch_data?", "patch_strobes?"),
      ...reads(design, { stored_data: !narrow || writeBack || moves, stored_tag: carries || writeBack }),
      ...reads(design, "answering", "requesting_line", { load_refill: hasFill }, "from_fill"),
      ...reads(design, {
        line_write: !narrow || features.tracksLines,
        load_found: relocates,
        load_victim: carries,
      }),
      ...reads(design, { victim_hit: hasVictimCache, victim_cache_data: hasVictimCache }),
      ...reads(design, { carrying: moves, writing_back: writeBack, storing: stores }),
      ...reads(design, { awaiting: design.config.earlyRestart && !parks && hasFill }),
      ...reads(design, { stored_part: narrow, part_write: narrow, write_part: narrow }),
      ...reads(design, { write_delayed: delaysWrites, delayed_strobes: delaysWrites }),
      ...reads(design, { delayed_part: delaysWrites && narrow }),
      ...drives(
        design,
        "write_tag",
        "write_data",
        { write_strobes: features.writesInPlace },
        "moved_home_bank?",
      ),
      ...drives(design, { data_part: narrow }),
    },
    values: {
      hasFill,
      fill: hasFill ? "fill_q" : "mem_resp_rdata_i",
      requestTag: field("request_line_i", setPartBits, tagBits),
      victimLine: concat(victimTag, field("set_i", 0, setPartBits)),
      victimData: carries ? "victim_data_q" : "stored_data_i",
      memoryAddress: concat("memory_line", offsetBits > 0 ? literal(offsetBits, 0) : ""),
      // What follows the name of a line, to make it the row that is in use.
      writtenRow: narrow ? `[${design.dataBits}*data_part_o +: ${design.dataBits}]` : "",
      writtenBytes: narrow ? `[${design.dataBytes}*data_part_o +: ${design.dataBytes}]` : "",
      askedRow: narrow ? `[${design.dataBits}*${askedPart} +: ${design.dataBits}]` : "",
      askedPart,
      askedWord:
        wordInRowBits > 0 ? `[${wordBits}*${field("request_word_i", 0, wordInRowBits)} +: ${wordBits}]` : "",
      writing: narrow ? "part_write_i" : "line_write_i",
    },
    arrays: [
      hasFill &&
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
