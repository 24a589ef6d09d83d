import type { Design } from "../../config/design.js";
import type { CountMeter } from "../meters.js";
import { clockAndReset, event, type Ports } from "../module.js";
import { drives, reads } from "../signals.js";

/** What both resizers have: the ports of the `resize-request` partial, a purge, and rows to switch off. */
export function resizingPorts(design: Design): Ports {
  return {
    ...clockAndReset,
    event_resize_o: event("the cache starts to grow or shrink"),
    ...reads(design, "idle", "set"),
    ...drives(design, "change", "change_first?", "hold", "reshape?", "settled", "tag_rest", "data_rest"),
    ...drives(design, "purge", "purge_first", "purge_ways", "purge_last"),
  };
}

export const resizes: CountMeter = { name: "resizes", when: "$.event_resize_o" };
