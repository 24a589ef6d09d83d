import { type Bits, countOnes, type RegisterArray } from "../../src/common/model.js";
import type { ArrayActivity } from "../../src/contracts/activity.js";

/** How many bits differ. */
export function distance(before: Bits, after: Bits): number {
  if (before === after) return 0;
  if (typeof before === "number" && typeof after === "number") return countOnes(before ^ after);
  const left = typeof before === "number" ? [before] : before;
  const right = typeof after === "number" ? [after] : after;
  const shared = Math.min(left.length, right.length);
  const longer = left.length > shared ? left : right;
  let bits = 0;
  for (let i = 0; i < shared; i++) bits += countOnes(left[i] ^ right[i]);
  for (let i = shared; i < longer.length; i++) bits += countOnes(longer[i]);
  return bits;
}

/** The flips of a register that has taken so many steps from 0, counting up to `period` − 1 and round again. */
export function countingFlips(steps: number, period: number): number {
  const value = steps % period;
  // Counting up to n flips 2n bits, less the ones of n, and those flip too on the way back to 0.
  const ones = countOnes(value | 0) + countOnes((value / 2 ** 32) | 0);
  return ((steps - value) / period) * 2 * (period - 1) + 2 * value - ones;
}

export class Registers implements RegisterArray {
  rowWrites = 0;
  otherWrites = 0;
  otherBits = 0;
  private flips = 0;
  private loaded: Bits = 0;

  constructor(
    private readonly name: string,
    protected readonly rows: number,
    protected readonly bits: number,
    readonly countsFlips: boolean,
  ) {}

  write(before: Bits, after: Bits): void {
    this.rowWrites++;
    if (this.countsFlips) this.flips += distance(before, after);
  }

  load(value: Bits): void {
    this.rowWrites++;
    if (!this.countsFlips) return;
    this.flips += distance(this.loaded, value);
    this.loaded = value;
  }

  writeRows(writes: number, flips = 0): void {
    this.rowWrites += writes;
    this.flips += flips;
  }

  writeBits(bits: number, flips: number, writes = 1): void {
    this.otherWrites += writes;
    this.otherBits += bits;
    this.flips += flips;
  }

  flip(before: Bits, after: Bits): void {
    if (this.countsFlips) this.flips += distance(before, after);
  }

  closeWindow(cycles: number): ArrayActivity {
    const { name, rows, bits, rowWrites, otherWrites, otherBits, flips } = this;
    this.flips = 0;
    this.rowWrites = 0;
    this.otherWrites = 0;
    this.otherBits = 0;
    return {
      name,
      kind: "flops",
      rows,
      bits,
      reads: 0,
      writes: rowWrites + otherWrites,
      bitsWritten: rowWrites * bits + otherBits,
      ...(this.countsFlips && { flips }),
      wakes: 0,
      awakeRowCycles: rows * cycles,
      sleepRowCycles: 0,
      offRowCycles: 0,
    };
  }
}
