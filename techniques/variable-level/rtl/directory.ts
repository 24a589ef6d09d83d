import { clock, type Design, field, output, type Ports, reads } from "cachesmith/plugin";
import { requestHome } from "./ports.js";

/** What the NoD counter and the VSL bitmap have in common. */
export function directoryPorts(design: Design): Ports {
  return {
    ...clock,
    request_home_i: requestHome(design),
    ...reads(design, "set", "moved_home", "invalidate", "line_write", "clear"),
    partner_ways_o: output(design.bankBits * design.ways, "ways to read in each partner set"),
  };
}

export function directoryValues({ rowBits, bankBits }: Design): Record<string, string> {
  return {
    bank: field("set_i", rowBits, bankBits),
    movedHomeBank: field("moved_home_i", rowBits, bankBits),
  };
}
