import { bitsFor } from "../../common/numbers.js";
import type { Design } from "../../contracts/design.js";
import type { Module } from "../../contracts/hardware.js";
import { clock, flops, input, output, pin } from "../module.js";
import { drives, reads } from "../signals.js";
import { anyOf, concat, field, literal } from "../verilog.js";
import type { Features } from "./features.js";

/** The index bits, less those that resizing has masked off. */
function offeredHome({ indexBits, homeBits }: Design, masked: boolean, signal: string, lsb: number): string {
  if (!masked) return concat(field(signal, lsb, indexBits));
  const lowBits = indexBits - homeBits;
  return concat(`${field(signal, lsb + lowBits, homeBits)} & index_mask_i`, field(signal, lsb, lowBits));
}

export function request(design: Design, features: Features): Module {
  const { masksIndex, shownTagBits, parks, aims, narrow, delaysWrites } = features;
  const { addressBits, offsetBits, wordOffsetBits, indexBits, wordBits, wordBytes, lineBytes } = design;
  const wordAddressBits = addressBits - wordOffsetBits;
  const { commands } = design.traits;
  const words = lineBytes / wordBytes;
  const partBits = bitsFor(design.rowsPerLine - 1);
  const taken = parks ? "take_request_i" : "accept_i";
  const loads = anyOf(`$.${taken}`, commands && "$.load_command_i", parks && "$.load_refill_i");
  const firstWordOf = (line: string): string =>
    concat(line, words > 1 ? literal(offsetBits - wordOffsetBits, 0) : "");
  return {
    template: "request",
    summary: "Holds the accepted request, and splits its address.",
    ports: {
      ...clock,
      req_write_i: pin(input("bit", "1 writes, 0 reads")),
      req_addr_i: pin({ ...input(wordAddressBits, "byte address of the word"), lsb: wordOffsetBits }),
      req_wdata_i: pin(input(wordBits, "word to write")),
      req_wstrb_i: pin(input(wordBytes, "bytes of the word to write")),
      ...reads(design, "index_mask?", {
        accept: !parks || narrow,
        take_request: parks,
        aim: aims && indexBits > 0,
      }),
      ...reads(design, {
        load_command: commands,
        flush_line: commands,
        load_refill: parks,
        refill_line: parks,
      }),
      ...drives(design, "offered_home", "offered_line?"),
      offered_part_o: shownTagBits > 0 && output(shownTagBits, "lowest tag bits of the request on the port"),
      ...drives(design, "offered_write?", "request_line", { request_word: words > 1 }),
      ...drives(design, "request_write", "request_data", "request_strobes", { "whole_line?": words === 1 }),
      ...drives(design, { word_strobes: delaysWrites }),
      ...drives(design, { "offered_word?": words > 1, lookup_part: narrow }),
    },
    values: {
      words,
      wordIndexBits: offsetBits - wordOffsetBits,
      addressRange: field("", wordOffsetBits, wordAddressBits),
      offeredHome: offeredHome(
        design,
        masksIndex,
        aims ? "offered_index" : "req_addr_i",
        aims ? 0 : offsetBits,
      ),
      offeredIndex: field("req_addr_i", offsetBits, indexBits),
      offeredLine: field("req_addr_i", offsetBits, design.lineAddressBits),
      offeredPart: field("req_addr_i", addressBits - design.tagBits, shownTagBits),
      heldIndex: field("addr_q", offsetBits, indexBits),
      taken,
      commandAddress: firstWordOf("flush_line_i"),
      refillAddress: firstWordOf("refill_line_i"),
      offeredWord: field("req_addr_i", wordOffsetBits, offsetBits - wordOffsetBits),
      offeredRow: field("req_addr_i", offsetBits - partBits, partBits),
      part: field("addr_q", offsetBits - partBits, partBits),
      line: field("addr_q", offsetBits, design.lineAddressBits),
      word: field("addr_q", wordOffsetBits, offsetBits - wordOffsetBits),
    },
    arrays: [
      flops("request", 1, wordAddressBits + 1, loads, ["write_q", "addr_q"]),
      flops("request_data", 1, wordBits + wordBytes, `$.${taken} && $.req_write_i`, ["wdata_q", "wstrb_q"]),
    ],
  };
}
