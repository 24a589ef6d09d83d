// Pieces that several techniques share. Each goes with a partial of templates/partials.

import { bitsFor } from "../common/numbers.js";
import type { Design } from "../contracts/design.js";
import type { Ports } from "../contracts/hardware.js";
import type { FlopMeter } from "../contracts/meters.js";
import { clock, clockAndReset, event, flops } from "./module.js";
import { drives, reads } from "./signals.js";

export interface Interval {
  ports: Ports;
  values: { timer: { bits: number; last: number; step: string } };
  meter: FlopMeter;
}

/** For the `interval` partial, which gives a module the wire `interval_end`. `array` names its timer. */
export function interval(
  design: Design,
  array: string,
  length: number,
  unit: "cycles" | "accesses",
): Interval {
  const bits = Math.max(1, bitsFor(length - 1));
  const timed = unit === "cycles";
  return {
    ports: reads(design, timed ? "resetting" : "responded"),
    values: { timer: { bits, last: length - 1, step: timed ? "!resetting_i" : "responded_i" } },
    meter: flops(array, 1, bits, "$.interval_step", ["interval_q"]),
  };
}

/** For a lookup policy that keeps to the home set. With `again` it goes on after a miss, as `second-lookup` does. */
export function lookupPorts(design: Design, { again = false } = {}): Ports {
  const first = {
    ...reads(design, "offered_home"),
    ...drives(design, "first_set", "first_tags", "first_data"),
  };
  if (!again) return first;
  return {
    ...clock,
    ...first,
    ...reads(design, "accept", "lookup_missed"),
    ...drives(design, "next_valid", "next_tags", "next_data"),
  };
}

/** For a power policy that makes steps wait, which the `wake-stall` partial reports. */
export function wakeStallPorts(design: Design): Ports {
  return {
    ...clockAndReset,
    event_wake_stall_o: event("an access starts to wait for a row to wake"),
    ...reads(design, "array_set", "serving"),
    ...drives(design, "awake", "data_low_power"),
  };
}

/** For the `window` partial, which turns the end of an interval of cycles into a reconfiguration. */
export function windowPorts(design: Design): Ports {
  return {
    ...reads(design, "idle"),
    ...drives(design, "reconfigure", "reconfigure_first?", "hold", "reconfiguring?"),
  };
}

/** For the `resize-request` partial, with a selective flush and rows to switch off. */
export function resizePorts(design: Design): Ports {
  return {
    ...clockAndReset,
    event_resize_o: event("the cache starts to grow or shrink"),
    ...reads(design, "idle", "set"),
    ...drives(
      design,
      "reconfigure",
      "reconfigure_first?",
      "hold",
      "reconfiguring?",
      "settled",
      "tag_low_power",
      "data_low_power",
    ),
    ...drives(design, "selective_flush", "flush_first_set", "flush_ways", "flush_last_set"),
  };
}
