import type { Model } from "../assemble.js";
import type { Parts } from "../core/parts.js";
import { HomeLookup } from "../techniques/home/home-lookup.js";
import { Lru } from "../techniques/replacement/lru.js";
import { HitRun } from "./hit-run.js";
import { PlainRun } from "./plain-run.js";
import type { ShortCut } from "./short-cut.js";

/** Whether a hit concerns nothing but one bank's arrays and the order of replacement. */
function isPlain({ design, lookup, followers, controllers, buffer, rows, sleepers }: Parts): boolean {
  const hasTechnique =
    !followers.isEmpty || !controllers.isEmpty || (buffer ?? rows ?? sleepers) !== undefined;
  return (
    lookup.constructor === HomeLookup &&
    !hasTechnique &&
    design.banks === 1 &&
    design.config.writePolicy === "write-back"
  );
}

/** The quickest short cut that is exact for this cache, if any is. */
export function shortCutFor(model: Model, memoryIsWatched: boolean): ShortCut | undefined {
  const { parts } = model;
  const { design, lookup, latch, buffer, rows, replacement } = parts;
  const { cpuPort, memoryPort, writeAllocate } = design.config;
  // A buffer's drain is counted afterwards, which would put a zone's wake a cycle early.
  const drainsBeforeWakes = buffer !== undefined && rows?.zone !== undefined;
  if (!lookup.steady || latch !== undefined || cpuPort !== "native" || drainsBeforeWakes) return undefined;
  // The kernel knows a line by its last byte's address, and takes 0 for none.
  if (design.lineBytes === 1) return undefined;
  if (!isPlain(parts) || !(replacement instanceof Lru)) return new HitRun(model);
  return new PlainRun(parts, replacement, memoryPort === "native" && writeAllocate && !memoryIsWatched);
}
