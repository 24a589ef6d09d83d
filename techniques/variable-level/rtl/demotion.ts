import {
  clock,
  concat,
  type Design,
  drives,
  event,
  field,
  type Module,
  reads,
  slice,
} from "cachesmith/plugin";
import type { Options } from "../keys.js";
import { awakeMask } from "./ports.js";

export function demotion(design: Design, { directory }: Options): Module {
  const { ways, rowBits, bankBits } = design;
  // Only a directory leaves misplaced lines awake, and so only it gives secondary hits.
  const swaps = directory !== "none";
  const hasChoice = ways > 1;
  return {
    template: "demotion",
    summary:
      "Placement: picks the way that receives a line, and sends the line that it displaces down a level.",
    ports: {
      ...(swaps ? clock : {}),
      event_demotion_o: event("a displaced line enters a sleeping set"),
      awake_mask_i: awakeMask(design),
      stored_home_i: slice("stored_tag", 0, bankBits, "home bank of the displaced line"),
      ...reads(design, "set", "line_write", { valid: hasChoice, victim: hasChoice }),
      ...reads(design, { lookup_done: swaps, found: swaps, carrying: swaps, way_homes: swaps }),
      ...reads(design, { way: swaps && hasChoice }),
      ...drives(design, "pick_way", "movers", "onward_set", { candidates: swaps && hasChoice }),
    },
    values: {
      swaps,
      bank: field("set_i", rowBits, bankBits),
      onwardSet: concat("onward_bank", field("set_i", 0, rowBits)),
      smear: Array.from({ length: bankBits }, (_, shift) => (shift ? `(bank >> ${shift})` : "bank")).join(
        " | ",
      ),
    },
  };
}
