import { registerBits } from "../../src/common/model.js";
import type { Cache } from "../cache/cache.js";
import type { Signals } from "./signal.js";

/** Adds the outputs that say what the cache is doing. Most pulse as a count grows. */
export function addEventPins({ path, parts, pipeline, maintenance }: Cache, signals: Signals): void {
  const { design, scheduler, counters } = path;
  const { modes } = design.traits;
  const events: Record<string, string | string[]> = {
    read: "reads",
    write: "writes",
    hit: ["primaryHits", "secondaryHits", "sleepHits"],
    miss: ["readMisses", "writeMisses"],
    ...(design.writeBack && { writeback: "writebacks" }),
    ...(modes > 0 && { secondary_probe: "secondaryProbes", sleep_probe: "sleepProbes" }),
    extra_probe: "extraProbes",
    // The model's memory never refuses a write.
    ...(design.traits.errors && { writeback_error: [] }),
    ...design.events,
  };
  for (const [event, counts] of Object.entries(events)) {
    const pin = signals.add(`event_${event}_o`);
    for (const name of [counts].flat()) counters.counter(name).connect(() => pin.pulse(scheduler.now));
  }
  const lookup = signals.add("event_probe_o");
  pipeline.onLookup = () => lookup.pulse(scheduler.now);
  const mode = signals.add("mode_o", modes > 0 ? registerBits(modes) : 0, 1);
  maintenance.onReconfiguration = () => mode.set(scheduler.now + 1, parts.modes?.current ?? 1);
}
