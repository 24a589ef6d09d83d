import { clock, type Design, drives, lookupPorts, type Module, reads } from "cachesmith/plugin";
import type { Options } from "./keys.js";

export function sequentialLookup(design: Design, { placement }: Options): Module {
  return {
    template: "sequential-lookup",
    summary: "Lookup policy: one way after another, from way 0.",
    ports: {
      ...lookupPorts(design, { again: true }),
      ...drives(design, { relocate: placement === "promote" }),
    },
  };
}

export function sequentialPlacement(design: Design, { placement }: Options): Module {
  const promotes = placement === "promote";
  return {
    template: "sequential-placement",
    summary: "Placement: into way 0, which is read first. The line that was there moves to another way.",
    ports: {
      ...clock,
      ...reads(design, "set", "valid", "victim", "picking", "carrying"),
      ...reads(design, { lookup_done: promotes, found: promotes, way: promotes }),
      ...drives(
        design,
        "active_set",
        "onward_set",
        "pick_way",
        "movers",
        "swap_ages",
        "swap_way",
        "keeps_age",
      ),
    },
    values: { promotes, promotionKeepsAge: promotes && design.traits.hitsKeepAge },
  };
}
