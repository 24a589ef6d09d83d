import type { Design } from "../../contracts/design.js";
import type { Module } from "../../contracts/hardware.js";
import { drives, reads } from "../signals.js";

export function placement(design: Design): Module {
  const hasChoice = design.ways > 1;
  return {
    template: "placement",
    summary: "Placement: the lowest invalid way, or else the replacement policy's victim.",
    ports: {
      ...reads(design, { valid: hasChoice, victim: hasChoice }, "candidates?"),
      ...drives(design, "pick_way"),
    },
  };
}
