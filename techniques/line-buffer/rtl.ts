import {
  clockAndReset,
  type Design,
  drives,
  event,
  input,
  type Module,
  optional,
  partialFlops,
  reads,
} from "cachesmith/plugin";

export function lineBuffer(design: Design): Module {
  const bits = design.lineBits + design.lineAddressBits + design.ways;
  return {
    template: "line-buffer",
    summary: "Keeps the last line accessed, and answers for it with no array read.",
    ports: {
      ...clockAndReset,
      event_line_buffer_hit_o: event("the line buffer answers a lookup"),
      buffer_on_i: optional(input("bit", "software has the buffer in use")),
      ...reads(
        design,
        "accept",
        "offered_line",
        "request_line",
        "request_write",
        "request_data",
        "request_strobes",
      ),
      ...reads(design, "hit_in_place", "way", "stored_data", "refill", "write_data"),
      ...reads(design, "picking", "flush_start", "reconfiguring?"),
      ...drives(design, "buffer_way", "line_buffered?", "patch_data", "patch_strobes"),
    },
    arrays: [
      partialFlops("line_buffer", [1, bits], ["data_q", "line_q", "way_q"], {
        "$.load": bits,
        "$.update": "8 * ones($.request_strobes_i)",
      }),
    ],
  };
}
