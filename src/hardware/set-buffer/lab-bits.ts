import type { Design } from "../../config/design.js";
import { clockAndReset, input, type Module, output, partialFlops, slice } from "../module.js";
import { setBits } from "../signals.js";

export function labBits(design: Design): Module {
  // A steered probe reads one home's ways, so there the buffer holds a home and not a whole set.
  const key = design.config.levels?.steer ? "offered_home" : "first_set";
  return {
    template: "set-buffer/lab-bits",
    summary: "The last-access bits: a 0 marks the set that the set buffer holds.",
    ports: {
      ...clockAndReset,
      index_i: slice(key, 0, setBits(design), "set being looked up"),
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
