import type { Design } from "../../config/design.js";
import { placement } from "../core/placement.js";
import type { Module } from "../module.js";
import { limitedLookup } from "./limited-lookup.js";
import { mruTable } from "./mru-table.js";
import { parallelLookup } from "./parallel-lookup.js";
import { partialTagLookup, partialTags } from "./partial-tags.js";
import { pcTable } from "./pc-table.js";
import { phasedLookup } from "./phased-lookup.js";
import { predictedLookup } from "./predicted-lookup.js";
import { sequentialLookup } from "./sequential-lookup.js";
import { sequentialPlacement } from "./sequential-placement.js";
import { switchedLookup } from "./switched-lookup.js";
import { victimCache } from "./victim-cache.js";
import { wayCounters } from "./way-counters.js";
import { wayHint } from "./way-hint.js";

const predictors = { mru: mruTable, pc: pcTable, counter: wayCounters, hint: wayHint };

function whereToLook(design: Design): Module[] {
  const { lookup } = design.config;
  switch (lookup.kind) {
    case "parallel":
      return [parallelLookup(design)];
    case "phased":
      return [phasedLookup(design)];
    case "sequential":
      return [sequentialLookup(design, lookup)];
    case "predicted":
      return [predictedLookup(design, lookup), predictors[lookup.source](design, lookup)];
    case "partial-tag":
      return [partialTagLookup(design), partialTags(design, lookup)];
    case "limited":
      return [limitedLookup(design, lookup), ...(lookup.victims > 0 ? [victimCache(design, lookup)] : [])];
    case "switched":
      return [switchedLookup(design), mruTable(design), partialTags(design, lookup)];
  }
}

/** Where a cache without levels looks for lines, and where it puts them. */
export function lookupParts(design: Design): Module[] {
  const { lookup } = design.config;
  const favoursWay0 = lookup.kind === "sequential" && lookup.placement !== "none";
  return [...whereToLook(design), favoursWay0 ? sequentialPlacement(design, lookup) : placement(design)];
}
