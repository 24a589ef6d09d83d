import type { Design } from "../../contracts/design.js";
import type { Module } from "../../contracts/hardware.js";
import { input, output, pin } from "../module.js";
import { drives, reads } from "../signals.js";
import type { Features } from "./features.js";

export function arbiter(design: Design, { parks, delaysWrites, writesBlock: blocks }: Features): Module {
  return {
    template: "arbiter",
    summary: "Decides what the engine starts next.",
    ports: {
      req_valid_i: pin(input("bit", "a request is offered")),
      req_ready_o: pin(output("bit", "the cache can accept it")),
      flush_valid_i: pin(input("bit", "write dirty lines back and empty the cache")),
      flush_ready_o: pin(output("bit", "the flush can start")),
      ...reads(design, "engine_free", "responded", "reconfigure?", "hold?"),
      ...reads(design, { misses_pending: parks, refill_due: parks, refuse: parks, shares: parks }),
      ...reads(design, {
        blocked_by_writes: blocks,
        write_hit: blocks,
        write_delayed: blocks && delaysWrites,
      }),
      ...drives(design, "idle?", "flush_start", "accept", "take_request?", { share: parks }),
    },
  };
}
