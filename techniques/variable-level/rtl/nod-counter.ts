import { bitsFor, type Design, type Module } from "cachesmith/plugin";
import { asDirectory } from "./directory.js";

export function nodCounter(design: Design): Module {
  const countBits = bitsFor(design.ways);
  const module: Module = {
    template: "nod-counter",
    summary: "The NoD counters: how many lines of each home sit in each of its partner sets.",
    ports: {},
    values: { countBits },
  };
  return asDirectory(design, module, { array: "nod", entryBits: design.bankBits * countBits, steer: false });
}
