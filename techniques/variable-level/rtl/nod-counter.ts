import { bitsFor, type Design, flops, type Module } from "cachesmith/plugin";
import { directoryPorts, directoryValues } from "./directory.js";

export function nodCounter(design: Design): Module {
  const countBits = bitsFor(design.ways);
  const entryBits = design.bankBits * countBits;
  return {
    template: "nod-counter",
    summary: "The NoD counters: how many lines of each home sit in each of its partner sets.",
    ports: directoryPorts(design),
    values: { ...directoryValues(design), countBits, entryBits },
    arrays: [flops("nod", design.sets, entryBits, "$.counts_we", ["counts_q"])],
  };
}
