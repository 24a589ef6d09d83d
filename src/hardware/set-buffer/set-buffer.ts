import type { Design } from "../../config/design.js";
import { clockAndReset, event, inEachWay, input, type Module, output, partialFlops } from "../module.js";
import { drives, reads } from "../signals.js";

export function setBuffer(design: Design): Module {
  const { ways, lineBytes } = design;
  const drains = design.config.setBuffer === "write-back";
  return {
    template: "set-buffer/set-buffer",
    summary:
      "Answers from the set last read, which the SRAMs' outputs still hold, and the bytes written since.",
    ports: {
      ...clockAndReset,
      event_set_buffer_hit_o: event("the set buffer answers a probe"),
      lab_hit_i: input("bit", "the buffer holds the offered request's set"),
      ...reads(design, "accept", "probe_missed", "flush_start", "reshape?"),
      ...reads(design, "write_hit", "way", "request_data", "request_strobes"),
      lab_load_o: output("bit", "the offered request's set enters the buffer"),
      lab_clear_o: output("bit", "the buffer holds no set any more"),
      ...drives(design, "buffered", "patch_data", "patch_strobes"),
      ...drives(design, { drain: drains, drain_data: drains, drain_strobes: drains }),
    },
    values: { allBytes: ways * lineBytes, allBits: ways * design.lineBits },
    arrays: [
      partialFlops("set_buffer", [ways, 9 * lineBytes], inEachWay(ways, "written_q", "marks_q"), {
        "$.write_hit_i": "9 * ones($.request_strobes_i)",
        "$.forget": ways * lineBytes,
      }),
    ],
    counts: [{ name: "setBufferHits", when: "$.event_set_buffer_hit_o" }],
  };
}
