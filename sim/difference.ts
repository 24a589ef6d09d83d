import { type Pieces, samePieces, toBigInt } from "../golden/pieces.js";
import type { Difference } from "../src/contracts/cosimulation.js";

export type { Difference };

/** A difference that has not been placed in the trace yet. */
export type Mismatch = Pick<Difference, "what" | "expected" | "got">;

export function hex(value: bigint): string {
  return `0x${value.toString(16)}`;
}

export function mismatch(
  what: string,
  expected: string | number,
  got: string | number,
): Mismatch | undefined {
  return expected === got ? undefined : { what, expected: String(expected), got: String(got) };
}

/** Compares a value with the hexadecimal digits that the bench printed, some of which may be X. */
export function hexMismatch(what: string, expected: bigint, digits: string): Mismatch | undefined {
  if (expected === 0n ? digits === "0" : expected.toString(16) === digits) return undefined;
  return mismatch(what, hex(expected), `0x${digits.replace(/^0+(?=.)/, "")}`);
}

/** Compares a value with one that the bench printed, which is still its digits if any of them is X. */
export function piecesMismatch(what: string, expected: Pieces, got: Pieces | string): Mismatch | undefined {
  if (typeof got === "string") return hexMismatch(what, toBigInt(expected), got);
  return samePieces(expected, got) ? undefined : mismatch(what, hex(toBigInt(expected)), hex(toBigInt(got)));
}
