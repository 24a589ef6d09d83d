import type { Design } from "../../config/design.js";
import type { CountMeter } from "../meters.js";
import { clockAndReset, event, type Ports } from "../module.js";
import { drives, reads } from "../signals.js";
import { traitsOf } from "../traits.js";

/** What every kind of retention has: it makes steps wait, and the `wake-stall` partial reports that. */
export function wakingPorts(design: Design): Ports {
  return {
    ...clockAndReset,
    event_wake_stall_o: event("an access starts to wait for a row to wake"),
    ...reads(design, "array_set", "serving"),
    ...drives(design, "awake", "data_rest"),
  };
}

/** A wake of one cycle is over by the next, and needs no countdown. */
export function timesWakes(design: Design): boolean {
  return traitsOf(design).rowWakeCycles > 1;
}

/** The ports of the `window` partial, which turns the end of a window into a change. */
export function windowPorts(design: Design): Ports {
  return { ...reads(design, "idle"), ...drives(design, "change", "change_first?", "hold", "reshape?") };
}

export const wakeStalls: CountMeter = { name: "wakeStalls", when: "$.event_wake_stall_o" };
