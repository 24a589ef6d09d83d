import {
  clockAndReset,
  type Design,
  drives,
  event,
  inEachWay,
  input,
  type Module,
  output,
  partialFlops,
  reads,
  slice,
} from "cachesmith/plugin";

export function setBuffer(design: Design, { drains }: { drains: boolean }): Module {
  const { ways, lineBytes } = design;
  return {
    template: "set-buffer",
    summary:
      "Answers from the set last read, which the SRAMs' outputs still hold, and the bytes written since.",
    ports: {
      ...clockAndReset,
      event_set_buffer_hit_o: event("the set buffer answers a lookup"),
      lab_hit_i: input("bit", "the buffer holds the offered request's set"),
      ...reads(design, "accept", "lookup_missed", "flush_start", "reconfiguring?"),
      ...reads(design, { load_refill: design.config.missesInFlight > 1 }),
      ...reads(design, "write_hit", "way", "request_data", "request_strobes"),
      lab_load_o: output("bit", "the offered request's set enters the buffer"),
      lab_clear_o: output("bit", "the buffer holds no set any more"),
      ...drives(design, "buffered", "patch_data", "patch_strobes", "blocked_by_writes?"),
      ...drives(design, { drain: drains, drain_data: drains, drain_strobes: drains }),
    },
    values: { allBytes: ways * lineBytes, allBits: ways * design.lineBits },
    arrays: [
      partialFlops("set_buffer", [ways, 9 * lineBytes], inEachWay(ways, "written_q", "marks_q"), {
        "$.write_hit_i": "9 * ones($.request_strobes_i)",
        "$.forget": ways * lineBytes,
      }),
    ],
  };
}

export function labBits(design: Design): Module {
  // A steered lookup reads one home's ways, so there the buffer holds a home and not a whole set.
  const key = design.traits.readsByHome ? "offered_home" : "first_set";
  return {
    template: "lab-bits",
    summary: "The last-access bits: a 0 marks the set that the set buffer holds.",
    ports: {
      ...clockAndReset,
      index_i: slice(key, 0, design.setBits, "set being looked up"),
      lab_load_i: input("bit", "this set enters the buffer"),
      lab_clear_i: input("bit", "the buffer holds no set any more"),
      lab_hit_o: output("bit", "the buffer holds this set"),
    },
    arrays: [
      partialFlops("lab", [design.sets, 1], ["lab_q"], {
        "$.lab_load_i": 1,
        "($.lab_load_i || $.lab_clear_i) && !(&$.lab_q)": 1,
      }),
    ],
  };
}
