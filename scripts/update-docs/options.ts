import { applyOverrides, parseOverride } from "../../src/config/overrides.js";
import { presets } from "../../src/config/presets.js";
import { resolveConfig } from "../../src/config/resolve.js";
import type { ResolvedConfig } from "../../src/config/types.js";

/** The options that the manual's tables list, each as the overrides that switch it on. */
export const options: Record<string, string[]> = {
  levels: ["levels.count=3"],
  "levels, no directory": ["levels.directory=none"],
  "set buffer": ["setBuffer=write-through"],
  "line buffer": ["lineBuffer=true"],
  phased: ["lookup.kind=phased"],
  sequential: ["lookup.kind=sequential"],
  "sequential, with placement": ["lookup.kind=sequential", "lookup.placement=promote"],
  predicted: ["lookup.kind=predicted"],
  "predicted by pc": ["lookup.kind=predicted", "lookup.source=pc"],
  "predicted by hint": ["lookup.kind=predicted", "lookup.source=hint"],
  "partial-tag": ["lookup.kind=partial-tag"],
  limited: ["lookup.kind=limited"],
  switched: ["lookup.kind=switched"],
  drowsy: ["retention.kind=drowsy"],
  "drowsy, waking ahead": ["retention.kind=drowsy", "retention.wakeAhead=next-line"],
  decay: ["retention.kind=decay"],
  "retention by banks": ["retention.kind=banks"],
  "resize by sets": ["resize.kind=sets"],
  "resize by miss tags": ["resize.kind=miss-tags"],
  plru: ["replacement=plru"],
  fifo: ["replacement=fifo"],
  random: ["replacement=random"],
  "write-through": ["writePolicy=write-through"],
  "no write-allocate": ["writeAllocate=false"],
  "AXI4-Lite": ["cpuPort=axi4-lite"],
  AXI4: ["memoryPort=axi4"],
  "control port": ["controlPort=true"],
};

/** `l1-plain` with these overrides. */
export function plainWith(...settings: string[]): ResolvedConfig {
  return resolveConfig(applyOverrides(presets["l1-plain"], settings.map(parseOverride)));
}
