import type { Labelled } from "../config/labels.js";
import type { CosimResult } from "./cosim-result.js";

type Simulated = CosimResult["simulators"][number];

/** Each co-simulation also holds all data to a memory with no cache in front of it. */
export type Check = { passed: boolean } & (
  | { name: "lint"; simulator: Simulated["name"]; messages?: string }
  | { name: "fast-path"; difference?: { what: string; expected: string; got: string } }
  | {
      name: "cosim";
      simulator: Simulated["name"];
      stall: number;
      resets: number;
      difference?: Simulated["difference"];
    }
);

export interface Verification extends Labelled {
  format: "cachesmith-verification/1";
  /** Whether every check did. */
  passed: boolean;
  accesses: number;
  seed: number;
  checks: Check[];
  /** The counts of the cache's techniques that the random records left at 0. What they count is untried. */
  idleCounts: string[];
}
