import type { Request } from "../core/request.js";
import type { HitKernel } from "./hit-kernel.js";

/**
 * Fills the kernel's entries, each with the last hit in a row, and counts the accesses that they take.
 * A line never leaves its row, so an entry holds until its row is used otherwise or there is a change.
 */
export interface Finder {
  readonly kernel: HitKernel;
  /** Plays up to `most` of the cursor's accesses within these cycles, and returns how many. */
  play(most: number, cycles: number, request: Request): number;
  forget(row: number): void;
  forgetAll(): void;
  /**
   * Call after `forgetAll`, with the accesses played since the last call. Counts what is left of them, but for the
   * order of use. Returns how many of them replacement and the followers have been told of.
   */
  count(accesses: number): number;
}
