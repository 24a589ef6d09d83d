import type { Design } from "../../config/design.js";
import type { Module } from "../module.js";
import { activeBanks } from "./active-banks.js";
import { decay } from "./decay.js";
import { drowsy } from "./drowsy.js";

export function retentionParts(design: Design): Module[] {
  const { retention } = design.config;
  if (!retention) return [];
  if (retention.kind === "drowsy") return [drowsy(design, retention)];
  return [retention.kind === "decay" ? decay(design, retention) : activeBanks(design, retention)];
}
