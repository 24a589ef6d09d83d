/** The bits needed to hold every number from 0 to `largest`. */
export function bitsFor(largest: number): number {
  return largest === 0 ? 0 : largest.toString(2).length;
}

export function isPowerOfTwo(value: number): boolean {
  return value >= 1 && 2 ** Math.round(Math.log2(value)) === value;
}

/** The powers of two on either side of a value that is none, as far as they are at least 1. */
export function powersAround(value: number): number[] {
  const below = 2 ** Math.floor(Math.log2(value));
  return value < 1 ? [1] : [below, below * 2];
}
