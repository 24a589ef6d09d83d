import type { Model } from "../assemble.js";
import type { Parts } from "../core/parts.js";
import { HomeLookup } from "../techniques/home/home-lookup.js";
import { LevelLookup } from "../techniques/levels/level-lookup.js";
import { Lru } from "../techniques/replacement/lru.js";
import { canCountWrites } from "./hit-kernel.js";
import { HitRun } from "./hit-run.js";
import { KernelFinder } from "./kernel-finder.js";
import { ModelFinder } from "./model-finder.js";

/** The kernel copies what one class does, and knows nothing of its subclasses. */
function isExactly<Kind>(kind: new (...values: never[]) => Kind, part: object): part is Kind & object {
  return part.constructor === kind;
}

function canRepeatHits({ design, lookup, latch, buffer, rows }: Parts): boolean {
  // A buffer's drain is counted afterwards, which would put a zone's wake a cycle early.
  const drainsBeforeWakes = buffer !== undefined && rows?.zone !== undefined;
  // The kernel knows a line by its last byte's address, and takes 0 for none.
  const canNameLines = design.lineBytes > 1;
  const isNative = design.config.cpuPort === "native";
  return lookup.steady && latch === undefined && isNative && canNameLines && !drainsBeforeWakes;
}

function kernelCanFind(parts: Parts): boolean {
  return canCountWrites(parts) && (parts.rows === undefined || parts.rows.table !== undefined);
}

/** Whether a miss does nothing but search the levels, fetch its line in one transfer, and make room for it. */
function kernelCanMiss({ design: { config }, controllers, rows }: Parts): boolean {
  const isPlain = rows === undefined && controllers.takesQuietMisses;
  return isPlain && config.memoryPort === "native" && config.writeAllocate;
}

/** The quickest short cut that is exact for this cache, if any is. */
export function shortCutFor(model: Model, memoryIsWatched: boolean): HitRun | undefined {
  const { parts } = model;
  const { lookup, replacement, followers } = parts;
  if (!canRepeatHits(parts)) return undefined;
  const isIndexed = isExactly(HomeLookup, lookup) || isExactly(LevelLookup, lookup);
  if (!isIndexed || !kernelCanFind(parts)) return new HitRun(model, new ModelFinder(model));
  const lru = isExactly(Lru, replacement) && followers.isEmpty ? replacement : undefined;
  const playsMisses = lru !== undefined && kernelCanMiss(parts) && !memoryIsWatched;
  return new HitRun(model, new KernelFinder(parts, lookup, lru, playsMisses));
}
