import { cursorBytes, logLength } from "./cursor.js";

export enum Variable {
  // The cache.
  OffsetBits,
  SetMask,
  Ways,
  WordBytes,
  /** Where the model's own arrays are, in the form that `Lines` gives them. */
  AddressesStart,
  ValidStart,
  DirtyStart,

  // What the last call did.
  /** The record at which it stopped. */
  At,
  Hits,
  Writes,
  Logged,
}

/** A word for each hit that was not on the line last used in its set: the set, above `wayBits` for the way. */
export const logStart = cursorBytes;
export const wayBits = 5;

/** Two doubles for each way: writes that are still to be counted, and their bytes. */
export const writesStart = logStart + 4 * logLength;

/** For each set: the address of the last byte of the line last used, or 0 for none, and then its way. */
export const newestStart = writesStart + (16 << wayBits);
export const newestBytes = 16;
