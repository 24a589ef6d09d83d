// What a technique's profile may import.
import type { Records } from "../contracts/profile.js";
import { Op } from "../trace/batch.js";

export { LOOKUP_MODES as lookupModes } from "../trace/lookup-modes.js";
export { Op };

/** PCs are told apart by this many low bits, which a number holds exactly with one to spare. */
export const PC_BITS = 52;
const HIGH_MASK = 2 ** (PC_BITS - 32) - 1;

/** The instruction behind a reference, or 0 if the trace does not say. */
export function pcOf({ op, pcLow, pcHigh, addressLow, addressHigh }: Records, index: number): number {
  const pc = (pcHigh[index] & HIGH_MASK) * 2 ** 32 + pcLow[index];
  if (pc !== 0 || op[index] !== Op.Fetch) return pc;
  return (addressHigh[index] & HIGH_MASK) * 2 ** 32 + addressLow[index];
}
