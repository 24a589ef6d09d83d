// The values that the core's model and the techniques' share.
import type { Bits, Patch, WayMask } from "../contracts/model-arrays.js";
import type { Access, Outcome as OutcomeValue } from "../contracts/model-ports.js";

export type * from "../contracts/model.js";
export type * from "../contracts/model-arrays.js";
export type * from "../contracts/model-context.js";
export type * from "../contracts/model-pins.js";
export type { Access, Channel, ModelPort, Process, StallStream, Step } from "../contracts/model-ports.js";

/** A hit in the indexed set, in another that is awake or in a victim cache, in one that sleeps; or none. */
export const Outcome = { Primary: 0, Secondary: 1, Sleep: 2, Miss: 3 } as const;
export type Outcome = OutcomeValue;

export const noWay = -1;

/** In place of a set, for a displaced line that goes to none. */
export const leavesCache = -1;

/** The mask of the lowest so many ways, which must be one or more. */
export function everyWay(ways: number): WayMask {
  return (-1 >>> (32 - ways)) | 0;
}

export function hasWay(mask: WayMask, way: number): boolean {
  return (mask & (1 << way)) !== 0;
}

/** `noWay` if the mask is empty. */
export function lowestWay(mask: WayMask): number {
  return 31 - Math.clz32(mask & -mask);
}

export function withoutLowest(mask: WayMask): WayMask {
  return mask & ((mask - 1) | 0);
}

export function countOnes(bits: number): number {
  const pairs = (bits - ((bits >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The width of a register that holds 0 to `largest`. */
export function registerBits(largest: number): number {
  return largest.toString(2).length;
}

export function applyPatch({ first, end, strobes, bytes }: Patch, line: Uint8Array): void {
  for (let byte = first; byte < end; byte++) if (strobes[byte] === 1) line[byte] = bytes[byte];
}

/** What a register holds of a write: its bytes and their strobes. */
export function patchBits({ first, end, strobes, bytes }: Patch): Bits {
  return [...bytes.subarray(first, end), ...strobes.subarray(first, end)];
}

/** The line that a write puts on a bus: its word, in every place. */
export function repeatedWord({ first, end, bytes }: Patch): Uint8Array {
  return bytes.map((_, byte) => bytes[first + (byte % (end - first))]);
}

/** A copy of the word that a read's response carries. */
export function wordOf({ word, data }: Access, wordBytes: number): Uint8Array {
  return data.slice(word * wordBytes, (word + 1) * wordBytes);
}

/** Some of an array's sets, each listed once, so that work on them need not visit the others. */
export class SetList {
  length = 0;
  private readonly sets: Int32Array;
  private readonly listed: Uint8Array;

  constructor(sets: number) {
    this.sets = new Int32Array(sets);
    this.listed = new Uint8Array(sets);
  }

  add(set: number): void {
    if (this.listed[set] === 1) return;
    this.listed[set] = 1;
    this.sets[this.length++] = set;
  }

  /** From `first` up to `end`. */
  addRange(first: number, end: number): void {
    for (let set = first; set < end; set++) this.add(set);
  }

  /** Visits every set, and keeps those for which `visit` returns true. */
  sweep(visit: (set: number) => boolean): void {
    const { sets, listed } = this;
    let kept = 0;
    for (let i = 0; i < this.length; i++) {
      const set = sets[i];
      if (visit(set)) sets[kept++] = set;
      else listed[set] = 0;
    }
    this.length = kept;
  }
}
