import type { Design } from "../../config/design.js";
import type { Module } from "../module.js";
import { missTags } from "./miss-tags.js";
import { setResizer } from "./set-resizer.js";
import { wayResizer } from "./way-resizer.js";

export function resizeParts(design: Design): Module[] {
  const { resize } = design.config;
  if (!resize) return [];
  return resize.kind === "sets"
    ? [setResizer(design, resize)]
    : [missTags(design), wayResizer(design, resize)];
}
