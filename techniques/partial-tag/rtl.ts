import {
  clock,
  type Design,
  inEachWay,
  input,
  lookupPorts,
  type Module,
  output,
  partialFlops,
  reads,
  slice,
} from "cachesmith/plugin";

const possible = "the ways in which the offered request can be";

export function partialTags(design: Design, { bits: partBits }: { bits: number }): Module {
  const { sets, ways } = design;
  return {
    template: "partial-tags",
    summary: `Keeps the lowest ${partBits} bits of each tag, which rule most ways out before any is read.`,
    ports: {
      ...clock,
      written_part_i: slice("write_tag", 0, partBits, "those bits of the line being written"),
      offered_part_i: input(partBits, "lowest tag bits of the request on the port"),
      ...reads(design, "offered_home", "offered_valid", "set", "way", "line_write"),
      matching_ways_o: output(ways, possible),
    },
    values: { partBits },
    arrays: [
      partialFlops("partial_tags", [sets, ways * partBits], inEachWay(ways, "parts_q"), {
        "$.line_write_i": partBits,
      }),
    ],
  };
}

export function partialTagLookup(design: Design): Module {
  return {
    template: "partial-tag-lookup",
    summary: "Lookup policy: only in the ways whose partial tag matches.",
    ports: { ...lookupPorts(design), matching_ways_i: input(design.ways, possible) },
  };
}
