import type { Design } from "../../contracts/design.js";
import type { Module } from "../../contracts/hardware.js";
import { clock, inEachWay, partialFlops } from "../module.js";
import { drives, reads } from "../signals.js";
import type { Features } from "./features.js";

export function lineState(
  design: Design,
  { readsVictims, flushesSelectively, expires: flat, showsValid }: Features,
): Module {
  const { sets, ways, writeBack } = design;
  const { commands } = design.traits;
  // Where lines expire all over the cache at once, the bits are vectors and not the rows of a memory.
  const stateOf = (register: string): string[] => (flat ? inEachWay(ways, register) : [register]);
  return {
    template: "line-state",
    summary: `The ${writeBack ? "valid and dirty bits" : "valid bit"} of every line.`,
    ports: {
      ...clock,
      ...reads(design, "set", "way", "line_write", "clear", {
        invalidate: readsVictims || commands,
        drop: flushesSelectively,
        flush_ways: flushesSelectively,
      }),
      ...reads(design, { line_write_dirty: writeBack, write_hit: writeBack, clean: writeBack }),
      ...reads(design, { expire: flat, expired_lines: flat, offered_home: showsValid }),
      ...drives(design, "valid", "offered_valid?", { dirty: writeBack, dirty_lines: flat && writeBack }),
    },
    values: { flat },
    arrays: [
      partialFlops("valid", [sets, ways], stateOf("valid_q"), {
        "$.valid_we": ways,
        ...(flat && { "$.expire_i": sets * ways }),
      }),
      writeBack && partialFlops("dirty", [sets, ways], stateOf("dirty_q"), { "$.dirty_we": ways }),
    ],
  };
}
