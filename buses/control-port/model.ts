import type { ModelContext, ModelParts } from "cachesmith/plugin";
import { watchPins } from "./pins.js";
import { controlRegisters, registerBits } from "./registers.js";

/** The control port changes no timing, so the model has only its event counters and its pins. */
export function model(cache: ModelContext): ModelParts {
  const { design } = cache;
  const countOf: Record<string, string> = {
    read: "reads",
    write: "writes",
    miss: "misses",
    writeback: "writebacks",
    ...design.events,
  };
  for (const { event } of controlRegisters(design)) {
    if (event === undefined) continue;
    cache.countingRegister(`counter_${event}`, 2 ** registerBits(design), ({ counts }) =>
      event === "hit" ? counts.accesses - counts.misses : counts[countOf[event]],
    );
  }
  return { pins: (pins) => watchPins(cache, pins), repeatable: true };
}
