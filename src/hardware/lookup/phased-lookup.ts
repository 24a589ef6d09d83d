import type { Design } from "../../config/design.js";
import type { Module } from "../module.js";
import { oneProbe } from "./ports.js";

export function phasedLookup(design: Design): Module {
  return {
    template: "lookup/phased-lookup",
    summary: "Where to look: all tags. The prober then reads the one data way that hit.",
    ports: oneProbe(design),
  };
}
