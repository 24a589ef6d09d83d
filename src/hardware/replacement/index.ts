import type { Design } from "../../config/design.js";
import type { Module } from "../module.js";
import { fifo, lru } from "./age-order.js";
import { plru } from "./plru.js";
import { random } from "./random.js";

const policies = { lru, fifo, plru, random, flag: random };

export function replacementParts(design: Design): Module[] {
  return design.ways > 1 ? [policies[design.config.replacement](design)] : [];
}
