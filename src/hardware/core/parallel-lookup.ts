import type { Design } from "../../contracts/design.js";
import type { Module } from "../../contracts/hardware.js";
import { lookupPorts } from "../fragments.js";

export function parallelLookup(design: Design): Module {
  return {
    template: "parallel-lookup",
    summary: "Lookup policy: one lookup, of every way of the home set.",
    ports: lookupPorts(design),
  };
}
