import type { Design } from "../../contracts/design.js";
import type { Module } from "../../contracts/hardware.js";
import { lookupPorts } from "../fragments.js";

export function parallelLookup(design: Design): Module {
  return {
    template: "parallel-lookup",
    summary: "Where to look: one probe, of every way of the home set.",
    ports: lookupPorts(design),
  };
}
