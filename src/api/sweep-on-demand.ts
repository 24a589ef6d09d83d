import type { SweepResult } from "../result/sweep-result.js";
import type { SweepOptions } from "./sweep.js";

/** Runs every valid combination of a sweep file and writes the results. A point that fails throws nothing. */
export async function sweep(path: string, options: SweepOptions = {}): Promise<SweepResult> {
  // Its parser and executors are slow to load, which a program that never sweeps should not pay for.
  return (await import("./sweep.js")).sweep(path, options);
}
