import type { Design } from "../../config/design.js";
import { clock, type Ports } from "../module.js";
import { drives, reads } from "../signals.js";

/** A lookup of the home set that has one probe. */
export function oneProbe(design: Design): Ports {
  return { ...reads(design, "offered_home"), ...drives(design, "first_set", "first_tags", "first_data") };
}

/** A lookup of the home set that goes on after a probe has missed. */
export function severalProbes(design: Design): Ports {
  return {
    ...clock,
    ...oneProbe(design),
    ...reads(design, "accept", "probe_missed"),
    ...drives(design, "next_valid", "next_tags", "next_data"),
  };
}
