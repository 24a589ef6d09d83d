import type { Design } from "../../config/design.js";
import type { Module } from "../module.js";
import { axi4LiteCpu } from "./axi4-lite-cpu.js";
import { axi4Memory } from "./axi4-memory.js";
import { controlPort } from "./control-port.js";

export function busParts(design: Design): Module[] {
  const { config } = design;
  return [
    ...(config.cpuPort === "axi4-lite" ? [axi4LiteCpu(design)] : []),
    ...(config.memoryPort === "axi4" ? [axi4Memory(design)] : []),
    ...(config.controlPort ? [controlPort(design)] : []),
  ];
}
