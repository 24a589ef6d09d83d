import type { Design } from "../../config/design.js";
import type { Module } from "../module.js";
import { drives, reads } from "../signals.js";

export function parallelLookup(design: Design): Module {
  return {
    template: "core/parallel-lookup",
    summary: "Where to look: one probe, of every way of the home set.",
    ports: { ...reads(design, "offered_home"), ...drives(design, "first_set", "first_tags", "first_data") },
  };
}
