import type { Shape, SramCost } from "./macro.js";
import type { Technology } from "./technology.js";

export interface Estimate extends SramCost {
  /** The table does not reach this shape, so its nearest one was tiled or scaled down. */
  outside: boolean;
}

/**
 * The cost at `size` along one axis, from the costs at the `known` sizes. Between two of them it is
 * interpolated on logarithms. Beyond them leakage follows the size, and so may the energy of an access.
 */
function along(
  known: number[],
  size: number,
  costAt: (size: number) => Estimate,
  scalesAccess: boolean,
): Estimate {
  const below = known.reduce((best, next) => (next <= size ? Math.max(best, next) : best), 0);
  const above = known.reduce((best, next) => (next >= size ? Math.min(best, next) : best), Infinity);
  if (below === size) return costAt(size);
  if (below === 0 || above === Infinity) {
    const edge = below || above;
    const { readPj, writePj, leakageMw } = costAt(edge);
    const access = scalesAccess ? size / edge : 1;
    return {
      readPj: readPj * access,
      writePj: writePj * access,
      leakageMw: (leakageMw * size) / edge,
      outside: true,
    };
  }
  const [low, high] = [costAt(below), costAt(above)];
  const share = Math.log(size / below) / Math.log(above / below);
  const mix = (figure: keyof SramCost): number => low[figure] ** (1 - share) * high[figure] ** share;
  return {
    readPj: mix("readPj"),
    writePj: mix("writePj"),
    leakageMw: mix("leakageMw"),
    outside: low.outside || high.outside,
  };
}

/** Goes by width and then by depth, so the table need not be a full grid. */
export function sramCost(technology: Technology, { rows, bits }: Shape): Estimate {
  const atDepth = (depth: number): Estimate => {
    const macros = technology.filter((macro) => macro.rows === depth);
    const widths = macros.map((macro) => macro.bits);
    const atWidth = (width: number): Estimate => {
      const { readPj, writePj, leakageMw } = macros[widths.indexOf(width)];
      return { readPj, writePj, leakageMw, outside: false };
    };
    return along(widths, bits, atWidth, true);
  };
  // Tiles side by side are all accessed; of tiles one above the other, only one is.
  return along(
    technology.map((macro) => macro.rows),
    rows,
    atDepth,
    false,
  );
}

/** The leakage of one SRAM bit: the table's median, so that it is the same for every design. */
export function bitLeakageMw(technology: Technology): number {
  const perBit = technology
    .map(({ rows, bits, leakageMw }) => leakageMw / (rows * bits))
    .sort((a, b) => a - b);
  return (perBit[(perBit.length - 1) >> 1] + perBit[perBit.length >> 1]) / 2;
}
