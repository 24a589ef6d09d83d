import type { Design } from "../../contracts/design.js";
import type { Module } from "../../contracts/hardware.js";
import type { FlopMeter } from "../../contracts/meters.js";
import { clock, inEachWay, partialFlops } from "../module.js";
import { drives, reads } from "../signals.js";
import { withTables } from "../tables.js";
import type { Features } from "./features.js";

export function lineState(
  design: Design,
  { readsVictims, flushesSelectively, expires: flat, showsValid }: Features,
): Module {
  const { sets, ways, writeBack } = design;
  const { commands } = design.traits;
  const module: Module = {
    template: "line-state",
    summary: `The ${writeBack ? "valid and dirty bits" : "valid bit"} of every line.`,
    ports: {
      ...clock,
      ...reads(design, { set: flat }, "way", "line_write", "clear", {
        invalidate: readsVictims || commands,
        drop: flushesSelectively,
        flush_ways: flushesSelectively,
      }),
      ...reads(design, { line_write_dirty: writeBack, write_hit: writeBack, clean: writeBack }),
      ...reads(design, { expire: flat, expired_lines: flat, offered_home: showsValid }),
      ...drives(design, "valid", "offered_valid?", { dirty: writeBack, dirty_lines: flat && writeBack }),
    },
    values: { flat },
  };
  if (!flat) {
    const valid = { array: "valid", name: "valid", bits: ways, staysInFlops: showsValid };
    return withTables(design, module, [
      valid,
      ...(writeBack ? [{ array: "dirty", name: "dirty", bits: ways }] : []),
    ]);
  }
  // Where lines expire all over the cache at once, the bits are vectors and not the rows of a memory.
  const vectors = (name: string, writes: Record<string, number> = {}): FlopMeter =>
    partialFlops(name, [sets, ways], inEachWay(ways, `${name}_q`), { [`$.${name}_we`]: ways, ...writes });
  return {
    ...module,
    arrays: [vectors("valid", { "$.expire_i": sets * ways }), writeBack && vectors("dirty")],
  };
}
