import type { Design } from "../../config/design.js";
import type { Module } from "../module.js";
import { fifo, lru } from "./age-order.js";
import { plru } from "./plru.js";
import { random } from "./random.js";

/** `flag` takes its last resort from `random`; the flags themselves belong to the limited lookup. */
const policies = { lru, fifo, plru, random, flag: (design: Design) => random(design, "random_way_o") };

export function replacementParts(design: Design): Module[] {
  return design.ways > 1 ? [policies[design.config.replacement](design)] : [];
}
