import fc from "fast-check";
import { expect, it } from "vitest";
import type { Prediction, Step } from "../../golden/prediction.js";
import { arraysByName, designOf, predictorOf, stepsOf } from "../../test/golden/support.js";
import { cases, configs, keysOf } from "../../test/support/arbitraries.js";

/** The controller of docs/timing.md, a cycle at a time. It takes only each access's length and outcome from the model. */
function replay(levels, steps: Step[], predictions: Prediction[]) {
  const { interval, unit, growAbove, shrinkBelow, counts } = levels.controller;
  const seen = { accepted: [] as number[], modeChanges: 0, accessWrites: 0, missWrites: 0 };
  let [mode, target, accesses, misses, busyUntil, lastFinished] = [1, 1, 0, 0, -1, -1];
  for (let cycle = 0; seen.accepted.length < steps.length || cycle <= busyUntil; cycle++) {
    const next = seen.accepted.length;
    const outcome = cycle === lastFinished ? predictions[next - 1].outcome : undefined;
    const missed = outcome === "miss" || (outcome === "sleep" && counts === "active");
    if (outcome) accesses++;
    if (missed) misses++;
    const ends = unit === "cycles" ? (cycle + 1) % interval === 0 : accesses === interval;
    const changeTo = (wanted: number) => {
      busyUntil = cycle + 1 + (wanted < mode ? levels.wakeCycles : 0);
      if (wanted !== mode) seen.modeChanges++;
      mode = target = wanted;
    };
    const step = steps[next];
    const idle = cycle > busyUntil;
    const overlaps = outcome && step?.kind === "access" && !(ends && unit === "accesses");
    if (target !== mode) {
      if (idle) changeTo(target);
    } else if (step && (idle || overlaps) && cycle >= Math.max(lastFinished, 0) + step.gap) {
      seen.accepted.push(cycle);
      if (step.kind === "mode") changeTo(step.mode);
      else busyUntil = cycle + predictions[next].finished - predictions[next].accepted;
      lastFinished = busyUntil;
    }
    if (ends || outcome) seen.accessWrites++;
    if (ends || missed) seen.missWrites++;
    if (!ends) continue;
    if (misses * 100 > growAbove * accesses) target = Math.max(1, mode - 1);
    else if (misses * 100 <= shrinkBelow * accesses) target = Math.min(levels.count, mode + 1);
    accesses = misses = 0;
  }
  return seen;
}

it("skips intervals to the same effect as stepping through every cycle", { timeout: 60_000 }, async () => {
  const controlled = keysOf("variable-level").filter(
    ({ levels }) => levels.controller !== false && levels.directory !== "none",
  );
  await fc.assert(
    fc.asyncProperty(cases(configs(controlled), 80), async ({ config, trace }) => {
      const design = designOf(config);
      const steps = await stepsOf(trace, design);
      const predictor = predictorOf(design);
      const predictions = steps.map((step) => predictor.step(step));
      const activity = predictor.mark();
      const arrays = arraysByName(activity);
      expect({
        accepted: predictions.map(({ accepted }) => accepted),
        modeChanges: activity.counts.modeChanges,
        accessWrites: arrays.controller_accesses.writes,
        missWrites: arrays.controller_misses.writes,
      }).toEqual(replay(design.config.levels, steps, predictions));
    }),
    { seed: 1, numRuns: 150, endOnFailure: true },
  );
});
