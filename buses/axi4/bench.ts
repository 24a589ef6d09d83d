import type { BenchPart, Design } from "cachesmith/plugin";

const rules: BenchPart["rules"] = {
  last: ["m_axi_wlast_o", "high on a burst's last beat, and only then", "the opposite"],
  length: ["$", "the beats of a line, or of a store's word", "another length"],
  aligned: ["$", "a multiple of the burst's bytes, or for WRAP of a word's", "another address"],
  size: ["$", "the whole bus", "another size"],
  burst: ["$", "INCR, or WRAP for a refill that starts at its word", "another kind of burst"],
  cache: ["$", "normal, not cacheable, and bufferable only if it is a read", "another type of memory"],
  prot: ["$", "0", "another value"],
  repeated: ["$", "low once its part of the write is sent", "high"],
  apart: ["$", "high without waiting for the write's other channel", "low"],
  lostLine: [
    "event_writeback_error_o",
    "high when a write-back or a buffered store fails, and only then",
    "the opposite",
  ],
};

export function axi4Subordinate({ busBytes, lineBytes, wordBytes, config }: Design): BenchPart {
  const beats = lineBytes / busBytes;
  const wordBeats = Math.max(1, wordBytes / busBytes);
  const wraps = config.earlyRestart && beats >= 2 && beats <= 16 && wordBytes < lineBytes;
  return {
    template: "bench",
    drives: /^m_axi_/,
    payload: /^m_axi_\w+(?<!valid|ready)_o$/,
    rules,
    values: {
      beats,
      wordBeats,
      storeBeats: config.writeBuffer > 0 ? beats : wordBeats,
      addressChannels: [
        { name: "ar", title: "read address", stream: 2, memoryType: "4'b0011", wraps },
        { name: "aw", title: "write address", stream: 4, memoryType: "4'b0010", wraps: false },
      ],
    },
  };
}
