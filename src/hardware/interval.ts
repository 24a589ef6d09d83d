import { bitsFor, type Design } from "../config/design.js";
import type { FlopMeter } from "./meters.js";
import { flops, type Ports } from "./module.js";
import { reads } from "./signals.js";

/** What a module needs in order to use the `interval` partial, which gives it the wire `interval_end`. */
export interface Interval {
  ports: Ports;
  values: { timer: { bits: number; last: number; step: string } };
  meter: FlopMeter;
}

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
