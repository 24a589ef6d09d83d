import type { Design } from "../../config/design.js";
import { input, type Module, pin } from "../module.js";
import { drives } from "../signals.js";

export function wayHint(design: Design): Module {
  return {
    template: "lookup/way-hint",
    summary: "Predicts the way that comes with the request.",
    ports: {
      req_way_i: pin(input(design.wayBits, "the way in which the line is expected")),
      ...drives(design, "predicted_way"),
    },
    values: { namesMissingWays: design.ways < 2 ** design.wayBits },
  };
}
