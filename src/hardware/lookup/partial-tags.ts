import type { Design } from "../../config/design.js";
import { clock, inEachWay, type Module, partialFlops, slice } from "../module.js";
import { drives, reads } from "../signals.js";
import { oneProbe } from "./ports.js";

export function partialTags(design: Design, { bits: partBits }: { bits: number }): Module {
  const { sets, ways } = design;
  return {
    template: "lookup/partial-tags",
    summary: `Keeps the lowest ${partBits} bits of each tag, which rule most ways out before any is read.`,
    ports: {
      ...clock,
      put_part_i: slice("write_tag", 0, partBits, "those bits of the line being put"),
      ...reads(design, "offered_part", "offered_home", "offered_valid", "set", "way", "put"),
      ...drives(design, "matching_ways"),
    },
    values: { partBits },
    arrays: [
      partialFlops("partial_tags", [sets, ways * partBits], inEachWay(ways, "parts_q"), {
        "$.put_i": partBits,
      }),
    ],
  };
}

export function partialTagLookup(design: Design): Module {
  return {
    template: "lookup/partial-tag-lookup",
    summary: "Where to look: only in the ways whose partial tag matches.",
    ports: { ...oneProbe(design), ...reads(design, "matching_ways") },
  };
}
