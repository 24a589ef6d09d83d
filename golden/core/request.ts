import type { Design } from "../../src/config/design.js";
import { Patch } from "./patch.js";

/** A line address as two signed 32-bit halves. */
export interface LineAddress {
  readonly low: number;
  readonly high: number;
}

/** The access in hand. One object is filled in again for each. */
export class Request implements LineAddress {
  write = false;
  low = 0;
  high = 0;
  /** The set that the address indexes. */
  home = 0;
  /** Which word of the line. Only toggles depend on it, so `locate` leaves it alone. */
  word = 0;
  /** The low half of its PC. */
  pc = 0;
  /** The way that comes with it. */
  hint = 0;
  /** Whether memory answers its fetch with an error. */
  faulty = false;
  /** What a write stores. */
  readonly patch: Patch;
  private readonly offsetBits: number;
  private readonly indexMask: number;
  private readonly wordBytes: number;

  constructor(design: Design) {
    this.patch = new Patch(design.lineBytes);
    this.offsetBits = design.offsetBits;
    this.indexMask = design.sets - 1;
    this.wordBytes = design.wordBytes;
  }

  /** Takes the halves of a byte address. */
  locate(addressLow: number, addressHigh: number): void {
    const shift = this.offsetBits;
    // Two shifts, because one of 32 would shift nothing.
    this.low = (addressLow >>> shift) | ((addressHigh << 1) << (31 - shift));
    this.high = (addressHigh >>> shift) | 0;
    this.home = this.low & this.indexMask;
  }

  /** Makes the patch the bytes of a reference that a write carries: those in its first word. */
  carry(addressLow: number, size: number): void {
    const { patch, wordBytes } = this;
    patch.first = addressLow & ((1 << this.offsetBits) - 1);
    patch.count = Math.min(size, wordBytes - (addressLow & (wordBytes - 1))) | 0;
    patch.end = patch.first + patch.count;
  }
}
