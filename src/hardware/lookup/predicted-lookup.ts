import type { Design } from "../../config/design.js";
import type { LookupConfig } from "../../config/schema.js";
import type { Module } from "../module.js";
import { reads } from "../signals.js";
import { oneProbe, severalProbes } from "./ports.js";

export function predictedLookup(design: Design, { probe }: LookupConfig<"predicted">): Module {
  return {
    template: "lookup/predicted-lookup",
    summary: "Where to look: in the predicted way first.",
    ports: {
      ...(probe === "all-tags" ? oneProbe : severalProbes)(design),
      ...reads(design, "predicted_way"),
    },
    values: { triesOneTag: probe !== "all-tags", fallsBackPhased: probe === "fallback-phased" },
  };
}
