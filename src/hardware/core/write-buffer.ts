import type { Design } from "../../contracts/design.js";
import type { Module } from "../../contracts/hardware.js";
import { clockAndReset, inEach, partialFlops, pinsUnless, towardEngine } from "../module.js";
import { drives, reads } from "../signals.js";
import { concat, field, literal } from "../verilog.js";
import { memoryHandshake, memoryPayload, writeBackEvents } from "./memory-port.js";

export function writeBuffer(design: Design): Module {
  const { writeBack, stores, lineBits, lineBytes, lineAddressBits, offsetBits } = design;
  const { errors } = design.traits;
  const entries = design.config.writeBuffer;
  const pins = { ...memoryHandshake, ...memoryPayload(design) };
  const entryBits = lineAddressBits + lineBits + (stores ? lineBytes : 0);
  const state = inEach("g_entry", entries, "line_q", "data_q", ...(stores ? ["strobes_q"] : []));
  const offset = offsetBits > 0 ? literal(offsetBits, 0) : "";
  return {
    template: "write-buffer",
    summary: `Takes up to ${entries} lines on their way to memory off the engine's hands. Reads pass them.`,
    ports: {
      ...clockAndReset,
      ...pinsUnless(false, pins),
      ...writeBackEvents(writeBack, errors),
      ...towardEngine(pins),
      ...reads(design, { writing_back: writeBack && stores, write_failed: errors }),
      ...drives(design, "writes_buffered", "occupied"),
    },
    values: {
      entries,
      mixed: writeBack && stores,
      engineLine: field("engine_mem_req_addr_i", offsetBits, lineAddressBits),
      oldestAddress: concat("select_line(lines, oldest_q)", offset),
    },
    arrays: [
      partialFlops("write_buffer", [entries, entryBits], state, {
        "$.fills": entryBits,
        "$.merges": "9 * ones($.engine_mem_req_wstrb_i)",
      }),
    ],
  };
}
