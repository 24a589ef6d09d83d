import type { Design, Module } from "cachesmith/plugin";
import type { Options } from "../keys.js";
import { demotion } from "./demotion.js";
import { levelLookup } from "./level-lookup.js";
import { modeController } from "./mode-controller.js";
import { modeRegister } from "./mode-register.js";
import { nodCounter } from "./nod-counter.js";
import { purge } from "./purge.js";
import { vslBitmap } from "./vsl-bitmap.js";
import { waker } from "./waker.js";

/** Without a directory, a selective flush makes sure that there is nothing to keep track of. */
const directories = { none: purge, nod: nodCounter, vsl: vslBitmap };

export function rtl(design: Design, levels: Options): Module[] {
  const parts = [levelLookup, directories[levels.directory], demotion, waker, modeRegister];
  return [
    ...parts.map((part) => part(design, levels)),
    ...(levels.controller ? [modeController(design, levels, levels.controller)] : []),
  ];
}
