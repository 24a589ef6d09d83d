import type { ResolvedConfig } from "../../../src/config/types.js";
import type { Counts } from "../../../src/result/activity.js";
import type { Basics } from "../../core/parts.js";
import { Counter } from "../intervals/counter.js";

type Event = [name: string, exists: boolean, pulses: (counts: Counts) => number];

function eventsOf({ writePolicy, levels, lookup, setBuffer, lineBuffer }: ResolvedConfig): Event[] {
  const hasLevels = levels !== undefined;
  const hasVictims = lookup.kind === "limited" && lookup.victims > 0;
  return [
    ["read", true, (counts) => counts.reads],
    ["write", true, (counts) => counts.writes],
    ["hit", true, (counts) => counts.accesses - counts.misses],
    ["miss", true, (counts) => counts.misses],
    ["writeback", writePolicy === "write-back", (counts) => counts.writebacks],
    ["secondary_hit", hasLevels || hasVictims, (counts) => counts.secondaryHits],
    ["sleep_hit", hasLevels, (counts) => counts.sleepHits],
    ["demotion", hasLevels, (counts) => counts.demotions],
    ["mode_change", hasLevels, (counts) => counts.modeChanges],
    ["set_buffer_hit", setBuffer !== "none", (counts) => counts.setBufferHits],
    ["line_buffer_hit", lineBuffer || lookup.kind === "switched", (counts) => counts.lineBufferHits],
  ];
}

/** The control port changes no timing, so the model has only its event counters. */
export function countEvents({ design, ledger }: Basics): void {
  const bits = design.addressBits > 32 ? 64 : 32;
  for (const [name, exists, pulses] of eventsOf(design.config)) {
    if (!exists) continue;
    const counter = new Counter(ledger.flops(`counter_${name}`, 1, bits), 2 ** bits);
    ledger.beforeClosing((_end, counts) => counter.advance(pulses(counts)));
  }
}
