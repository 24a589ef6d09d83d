import type { Design } from "../../config/design.js";
import type { Module } from "../module.js";
import { labBits } from "./lab-bits.js";
import { setBuffer } from "./set-buffer.js";

export function setBufferParts(design: Design): Module[] {
  return design.config.setBuffer === "none" ? [] : [labBits(design), setBuffer(design)];
}
