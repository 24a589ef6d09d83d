/** Fields as strings, for the formats whose lines are too irregular to scan in place. */
import { type Batch, Op } from "../batch.js";
import { MAX_GAP, MAX_REFERENCE_BYTES } from "../trace.js";
import type { Base } from "./header.js";
import { BadLine, badField } from "./scanner.js";

/** A number of up to 64 bits. One that starts with 0x is hexadecimal in either base. */
export function wideNumber(what: string, text: string | undefined, base: Base): bigint {
  const [, prefix, digits] = /^(0x)?([\da-f]+)$/i.exec(text ?? "") ?? [];
  const isHex = base === 16 || prefix !== undefined;
  if (digits === undefined || (!isHex && /\D/.test(digits))) {
    throw badField(what, text, base === 16 ? "a hexadecimal number" : "a whole decimal number");
  }
  const value = BigInt(isHex ? `0x${digits}` : digits);
  if (value >> 64n) throw badField(what, text, "a number of at most 64 bits");
  return value;
}

export function boundedNumber(
  what: string,
  text: string | undefined,
  least: number,
  most: number,
  base: Base = 10,
): number {
  const value = Number(wideNumber(what, text, base));
  if (value < least || value > most) throw badField(what, text, `from ${least} to ${most}`);
  return value;
}

export function sizeField(text: string | undefined): number {
  return boundedNumber("the size", text, 1, MAX_REFERENCE_BYTES);
}

/** Adds a reference, and gives its index. */
export function addReference(batch: Batch, op: Op, address: bigint, size: number, pc = 0n): number {
  const index = batch.add(op, Number(address >> 32n), Number(address & 0xffff_ffffn), size);
  batch.pcHigh[index] = Number(pc >> 32n);
  batch.pcLow[index] = Number(pc & 0xffff_ffffn);
  return index;
}

/** Adds a branch, and gives its index. */
export function addBranch(batch: Batch, pc: bigint, isTaken: boolean, target: bigint): number {
  return addReference(batch, Op.Branch, target, Number(isTaken), pc);
}

/** Turns the cycles at which requests were made into gaps. The first request has none. */
export class Timeline {
  private latest: bigint | undefined;

  constructor(private readonly onEarlier: () => void) {}

  gapTo(cycle: bigint): number {
    const gap = Number(cycle - (this.latest ?? cycle));
    if (gap < 0) {
      this.onEarlier();
      return 0;
    }
    if (gap > MAX_GAP) {
      throw new BadLine(
        `this is ${gap} cycles after the record before, but a gap can be at most ${MAX_GAP}.`,
      );
    }
    this.latest = cycle;
    return gap;
  }
}

export const EARLIER_CYCLE = "a cycle earlier than the one before it, which gives a gap of 0";
