import { bitsFor } from "../../common/numbers.js";
import type { Design } from "../../contracts/design.js";
import type { Module } from "../../contracts/hardware.js";
import { clockAndReset, flops } from "../module.js";
import { drives, reads } from "../signals.js";
import { field } from "../verilog.js";
import type { Features } from "./features.js";

export function delayedWrite(design: Design, { narrow }: Features): Module {
  const { ways, setBits, lineBytes, wordBytes } = design;
  const words = lineBytes / wordBytes;
  const wordIndexBits = bitsFor(words - 1);
  const partBits = bitsFor(design.rowsPerLine - 1);
  const state = ["set_q", "way_q", ...(words > 1 ? ["word_q"] : [])];
  return {
    template: "delayed-write",
    summary: "Holds a write hit back while reads use the data array.",
    ports: {
      ...clockAndReset,
      ...reads(design, "write_hit", "set", "way", { request_word: words > 1 }, "word_strobes"),
      ...reads(design, "lookup_data", "accept", "responded", "picking"),
      ...drives(design, "write_delayed", "delayed_strobes", { delayed_part: narrow }),
      ...drives(design, "update_set", "update_way", "stale_strobes"),
    },
    values: { words, wordIndexBits, part: field("word_q", wordIndexBits - partBits, partBits) },
    arrays: [flops("delayed_write", 1, setBits + ways + wordIndexBits, "$.delays", state)],
  };
}
