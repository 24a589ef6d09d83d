/** What some wires or flip-flops hold: up to 32 bits, or a list of such pieces. Missing pieces are 0. */
export type Bits = number | ArrayLike<number>;

export function countOnes(bits: number): number {
  const pairs = (bits - ((bits >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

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

/** A whole number that may pass 32 bits. */
export function wide(value: number): Bits {
  return [value | 0, (value / 2 ** 32) | 0];
}
