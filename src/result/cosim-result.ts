import type { SimulatorVerdict } from "../contracts/cosimulation.js";
import type { Result } from "./result.js";

/** A result whose cycles, counts and arrays were measured on the RTL. They are whole only if a simulator matched. */
export interface CosimResult extends Result {
  stall: number;
  seed: number;
  simulators: SimulatorVerdict[];
}

export function isCosimResult(result: Result): result is CosimResult {
  return "simulators" in result;
}

/** Whether any simulator departed from the golden model. */
export function differs(result: Result): boolean {
  return isCosimResult(result) && result.simulators.some(({ match }) => !match);
}
