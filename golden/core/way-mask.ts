/** Some of a set's ways, a bit for each. With 32 ways it can be negative. */
export type WayMask = number;

export const noWay = -1;

/** Of one way or more. */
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
