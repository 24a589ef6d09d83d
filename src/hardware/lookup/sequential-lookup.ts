import type { Design } from "../../config/design.js";
import type { LookupConfig } from "../../config/schema.js";
import type { Module } from "../module.js";
import { drives } from "../signals.js";
import { severalProbes } from "./ports.js";

export function sequentialLookup(design: Design, { placement }: LookupConfig<"sequential">): Module {
  return {
    template: "lookup/sequential-lookup",
    summary: "Where to look: one way after another, from way 0.",
    ports: { ...severalProbes(design), ...drives(design, { relocate: placement === "promote" }) },
  };
}
