import type { Design } from "../../contracts/design.js";
import type { Module, Ports } from "../../contracts/hardware.js";
import {
  clockAndReset,
  flops,
  inEach,
  type input,
  output,
  partialFlops,
  pinsUnless,
  towardEngine,
} from "../module.js";
import { drives, reads } from "../signals.js";
import { lineHandshake, linePayload } from "./memory-port.js";

/** What the miss registers tell the response queue. The first three have a bit for each register. */
export function missNews({ config, lineBits }: Design, port: typeof input, ending: "i" | "o"): Ports {
  const entries = config.missesInFlight;
  return {
    [`joined_miss_${ending}`]: port(entries, "the register that the request on the port would share"),
    [`taken_miss_${ending}`]: port(entries, "the register that a miss takes in this cycle"),
    [`awaited_miss_${ending}`]: port(entries, "the register whose line comes next"),
    [`line_arrived_${ending}`]: port("bit", "that line is complete"),
    [`arriving_data_${ending}`]: port(lineBits, "as much of it as has come"),
    [`reopened_miss_${ending}`]: !config.earlyRestart && port(entries, "the register whose refill starts"),
  };
}

export function missRegisters(design: Design): Module {
  const { lineBits, lineBytes, lineAddressBits, writeBack } = design;
  const { missesInFlight: entries, writeAllocate } = design.config;
  const { wordsComeFirst } = design.traits;
  const wordIndexBits = wordsComeFirst ? design.offsetBits - design.wordOffsetBits : 0;
  const address = ["line_q", ...(wordIndexBits > 0 ? ["word_q"] : [])];
  return {
    template: "miss-registers",
    summary: `Holds up to ${entries} misses while memory works, and the bytes that are written to their lines meanwhile.`,
    ports: {
      ...clockAndReset,
      ...lineHandshake,
      ...pinsUnless(false, linePayload(design)),
      ...towardEngine(linePayload(design)),
      ...reads(design, "offered_line", "offered_write", "share", "sharing", "engine_free", "miss_taken"),
      ...reads(design, "request_line", "request_write", "request_data", "request_strobes"),
      ...reads(design, { request_word: wordsComeFirst, refill_failed: design.traits.errors }),
      ...drives(design, "refuse", "shares", "misses_pending", "occupied", "refill_due", "load_refill"),
      ...drives(design, "refill_line", { refill_dirty: writeBack, awaited_word: wordsComeFirst }),
      ...missNews(design, output, "o"),
    },
    values: { entries, wordIndexBits, writesShare: writeBack && writeAllocate },
    arrays: [
      flops(
        "miss_address",
        entries,
        lineAddressBits + wordIndexBits,
        "$.miss_taken_i",
        inEach("g_entry", entries, ...address),
      ),
      partialFlops("miss_line", [entries, 9 * lineBytes], inEach("g_entry", entries, "data_q", "marks_q"), {
        "$.mem_resp_valid_i": lineBits,
        "|$.written_now": "9 * ones($.request_strobes_i)",
      }),
    ],
    counts: [{ name: "sharedRefills", when: "$.sharing" }],
  };
}
