import { type Design, lookupPorts, type Module } from "cachesmith/plugin";

export function phasedLookup(design: Design): Module {
  return {
    template: "phased-lookup",
    summary: "Lookup policy: all tags. The prober then reads the one data way that hit.",
    ports: lookupPorts(design),
  };
}
