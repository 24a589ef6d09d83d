import type { Design } from "../../config/design.js";
import type { Module } from "../module.js";
import { oneProbe } from "./ports.js";

export function parallelLookup(design: Design): Module {
  return {
    template: "lookup/parallel-lookup",
    summary: "Where to look: one probe, of every way of the home set.",
    ports: oneProbe(design),
  };
}
