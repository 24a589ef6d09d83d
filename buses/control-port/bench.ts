import type { BenchPart, Design } from "cachesmith/plugin";
import { controlRegisters, registerBits, registerIndexBits } from "./registers.js";

export function registerManager(design: Design): BenchPart {
  const registers = controlRegisters(design);
  const startWork = registers.filter(({ name }) => /_(ALL|LINE)$|^MODE$/.test(name));
  const harmless = Array.from({ length: 2 ** registerIndexBits }, (_, place) =>
    Number(!startWork.some(({ index }) => index === place)),
  );
  return {
    template: "bench",
    drives: /^ctl_/,
    rules: { waits: ["ctl_ready_o", "high for a transfer that starts no work", "low"] },
    values: {
      width: registerBits(design),
      registers,
      counters: registers.filter(({ event }) => event !== undefined),
      harmless: `32'b${harmless.reverse().join("")}`,
    },
  };
}
