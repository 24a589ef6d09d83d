import { differs } from "./cosim-result.js";
import { microsecondsOf, type Result } from "./result.js";

const figures = {
  time: microsecondsOf,
  dynamic: ({ energy }: Result) => energy.dynamicPj,
  leakage: ({ energy }: Result) => energy.leakagePj,
  energy: ({ energy }: Result) => energy.totalPj,
  energyDelay: (result: Result) => result.energy.totalPj * microsecondsOf(result),
  memoryTransfers: ({ counts }: Result) => counts.memoryReads + counts.memoryWrites,
};
type Figure = keyof typeof figures;

/** A design's figures over its baseline's. One is null where the baseline's figure is 0, or RTL and model differ. */
export type Ratios = Record<Figure, number | null>;

function eachFigure(ratio: (figure: Figure) => number | null): Ratios {
  return Object.fromEntries(Object.keys(figures).map((name) => [name, ratio(name as Figure)])) as Ratios;
}

export function ratiosOf(result: Result, baseline: Result): Ratios {
  return eachFigure((name) => {
    const base = figures[name](baseline);
    return base === 0 || differs(result) || differs(baseline) ? null : figures[name](result) / base;
  });
}

export function geometricMean(runs: readonly Ratios[]): Ratios {
  return eachFigure((name) =>
    runs.reduce<number | null>(
      (mean, { [name]: ratio }) =>
        mean === null || ratio === null ? null : mean * ratio ** (1 / runs.length),
      1,
    ),
  );
}
