import type { Design } from "../../config/design.js";
import { clock, flops, input, type Module, pin } from "../module.js";
import { drives, reads } from "../signals.js";
import { concat, field } from "../verilog.js";

export function request(design: Design): Module {
  const { addressBits, offsetBits, wordOffsetBits, indexBits, wordBits, wordBytes, lineBytes } = design;
  const wordAddressBits = addressBits - wordOffsetBits;
  const words = lineBytes / wordBytes;
  return {
    template: "core/request",
    summary: "Holds the accepted request, and splits its address.",
    ports: {
      ...clock,
      req_write_i: pin(input("bit", "1 writes, 0 reads")),
      req_addr_i: pin({ ...input(wordAddressBits, "byte address of the word"), lsb: wordOffsetBits }),
      req_wdata_i: pin(input(wordBits, "word to write")),
      req_wstrb_i: pin(input(wordBytes, "bytes of the word to write")),
      ...reads(design, "accept"),
      ...drives(design, "offered_home", "offered_write?", "request_line", { request_word: words > 1 }),
      ...drives(design, "request_write", "request_data", "request_strobes", { "whole_line?": words === 1 }),
    },
    values: {
      words,
      wordIndexBits: offsetBits - wordOffsetBits,
      addressRange: field("", wordOffsetBits, wordAddressBits),
      offeredHome: concat(field("req_addr_i", offsetBits, indexBits)),
      line: field("addr_q", offsetBits, design.lineAddressBits),
      word: field("addr_q", wordOffsetBits, offsetBits - wordOffsetBits),
    },
    arrays: [
      flops("request", 1, wordAddressBits + 1, "$.accept_i", ["write_q", "addr_q"]),
      flops("request_data", 1, wordBits + wordBytes, "$.accept_i && $.req_write_i", ["wdata_q", "wstrb_q"]),
    ],
  };
}
