import type { Design } from "../../config/design.js";
import type { Module } from "../module.js";
import { drives, reads } from "../signals.js";

export function placement(design: Design): Module {
  const hasChoice = design.ways > 1;
  return {
    template: "core/placement",
    summary: "Where to put: the lowest invalid way, or else the replacement policy's victim.",
    ports: {
      ...reads(design, { valid: hasChoice, victim: hasChoice }, "candidates?"),
      ...drives(design, "pick_way"),
    },
  };
}
