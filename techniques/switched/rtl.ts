import {
  clockAndReset,
  type Design,
  drives,
  flops,
  input,
  lookupPorts,
  type Module,
  output,
  pin,
  reads,
} from "cachesmith/plugin";

export function switchedLookup(design: Design): Module {
  return {
    template: "switched-lookup",
    summary: "Lookup policy: as software says, through a mode register with a stack.",
    ports: {
      ...clockAndReset,
      lookup_valid_i: pin(input("bit", "software pushes or pops the lookup's mode")),
      lookup_ready_o: pin(output("bit", "the reconfiguration can start")),
      lookup_pop_i: pin(input("bit", "1 pops, 0 pushes")),
      lookup_mode_i: pin(
        input(3, "mode to push: 0 parallel, 1 predicted, 2 partial-tag; add 4 for the line buffer"),
      ),
      ...lookupPorts(design, { again: true }),
      predicted_way_i: input(design.ways, "the way in which the offered request is expected"),
      matching_ways_i: input(design.ways, "the ways in which the offered request can be"),
      ...reads(design, "idle", "reconfigure_first?"),
      buffer_on_o: output("bit", "software has the line buffer in use"),
      ...drives(design, "reconfigure", "reconfiguring"),
    },
    arrays: [
      flops("lookup_mode", 1, 3, "$.saves || $.restores", ["mode_q"]),
      flops("lookup_stack", 16, 3, "$.saves", ["stack_q"]),
    ],
  };
}
