/** Some of a set's ways, a bit for each. With 32 ways it can be negative. */
export type WayMask = number;

export const noWay = -1;

export function everyWay(ways: number): WayMask {
  return (2 ** ways - 1) | 0;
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

export function countWays(mask: WayMask): number {
  const pairs = (mask - ((mask >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
