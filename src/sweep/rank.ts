import { labelled } from "../config/labels.js";
import type { ResolvedConfig } from "../config/types.js";
import { geometricMean, ratiosOf } from "../result/ratios.js";
import { microsecondsOf, type Result, type TraceUse } from "../result/result.js";
import {
  byEnergyDelay,
  isWithin,
  type Means,
  resultsOf,
  type SweepResult,
  type SweptPoint,
  type SweptRun,
} from "../result/sweep-result.js";
import type { Measured, Subject } from "./measure.js";
import type { Point } from "./space.js";

export type Baseline = Subject & { name: string };

function meansOf(config: ResolvedConfig, runs: readonly SweptRun[], traces: readonly TraceUse[]): Means {
  const results = resultsOf({ config, runs }, traces);
  const mean = (figure: (result: Result) => number): number =>
    results.reduce((product, result) => product * figure(result) ** (1 / results.length), 1);
  return { microseconds: mean(microsecondsOf), energyPj: mean(({ energy }) => energy.totalPj) };
}

/** Points with the very same figures are on the front together. */
export function paretoFront<Item extends { mean: Means }>(items: readonly Item[]): Item[] {
  const front: Item[] = [];
  const byTime = items.toSorted(
    ({ mean: a }, { mean: b }) => a.microseconds - b.microseconds || a.energyPj - b.energyPj,
  );
  for (const item of byTime) {
    const { energyPj, microseconds } = item.mean;
    const last = front.at(-1)?.mean;
    const isTie = energyPj === last?.energyPj && microseconds === last.microseconds;
    if (!last || energyPj < last.energyPj || isTie) front.push(item);
  }
  return front;
}

/**
 * Holds each point against its baseline. The front and the best point go by the points' own figures:
 * by ratios, a point could win through a baseline that its banks made worse.
 */
export function rank(
  pairs: ReadonlyMap<Point, Baseline>,
  measured: ReadonlyMap<Subject, Measured>,
  traces: readonly TraceUse[],
  maxSlowdown: number | null,
): Pick<SweepResult, "failed" | "baselines" | "points" | "maxSlowdown" | "best"> {
  const failed: SweepResult["failed"] = [];
  const baselines: SweepResult["baselines"] = [];
  const points: SweptPoint[] = [];
  for (const [point, against] of pairs) {
    const { id, settings } = point;
    const [own, base] = [measured.get(point), measured.get(against)] as Measured[];
    if ("reason" in own) failed.push({ id, settings, reason: own.reason });
    else if ("reason" in base) failed.push({ id, settings, reason: `Its baseline failed: ${base.reason}` });
    else {
      const { banks, config: baseConfig } = against.design;
      if (!baselines.some((known) => known.banks === banks)) {
        const mean = meansOf(baseConfig, base, traces);
        baselines.push({ name: against.name, banks, ...labelled(against.design), runs: base, mean });
      }
      const baseline = baselines.findIndex((known) => known.banks === banks);
      const { config } = point.design;
      const baseResults = resultsOf(baselines[baseline], traces);
      const ratios = resultsOf({ config, runs: own }, traces).map((one, at) =>
        ratiosOf(one, baseResults[at]),
      );
      const runs = own.map((run, at) => ({ ...run, ratios: ratios[at] }));
      const mean = { ...meansOf(config, own, traces), ratios: geometricMean(ratios) };
      points.push({ id, settings, ...labelled(point.design), baseline, runs, mean, onFront: false });
    }
  }
  for (const point of paretoFront(points)) point.onFront = true;
  const [best] = points.filter((point) => isWithin(point, maxSlowdown)).sort(byEnergyDelay);
  return { failed, baselines, points, maxSlowdown, best: best?.id ?? null };
}
