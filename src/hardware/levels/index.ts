import type { Design } from "../../config/design.js";
import type { LevelsConfig } from "../../config/schema.js";
import type { Module } from "../module.js";
import { demotion } from "./demotion.js";
import { levelLookup } from "./level-lookup.js";
import { modeController } from "./mode-controller.js";
import { modeRegister } from "./mode-register.js";
import { nodCounter } from "./nod-counter.js";
import { purge } from "./purge.js";
import { vslBitmap } from "./vsl-bitmap.js";
import { waker } from "./waker.js";

/** Without a directory, a purge makes sure that there is nothing to keep track of. */
const directories = { none: purge, nod: nodCounter, vsl: vslBitmap };

export function levelParts(design: Design, levels: LevelsConfig): Module[] {
  const parts = [levelLookup, directories[levels.directory], demotion, waker, modeRegister];
  return [
    ...parts.map((part) => part(design, levels)),
    ...(levels.controller ? [modeController(design, levels, levels.controller)] : []),
  ];
}
