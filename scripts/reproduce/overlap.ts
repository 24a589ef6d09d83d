import { bundledTraces } from "../../src/trace/bundled.js";
import { cycles, type Figure, geomean, hpEnergy, ratios } from "./figures.js";
import type { Lab, Pair } from "./lab.js";
import { grid, percent, prose, ratio } from "./markdown.js";
import { wakeCycles } from "./run-time.js";

const traces = bundledTraces.filter(({ level }) => level === 2).map(({ name }) => name);
const mostTime = 1.03;
const patient = ["interval=131072", "growAbove=10", "shrinkBelow=2"];

/** The run's cycles, had no search of the sleeping sets that found nothing cost any. */
const withoutVainSearches: Figure = (result) =>
  result.cycles -
  (result.counts.sleepProbes - result.counts.sleepHits) * (wakeCycles(result) + result.config.hitCycles);

const meanOf = (pairs: readonly Pair[], figure: Figure): number => geomean(ratios(pairs, figure));

export async function overlap(lab: Lab): Promise<string[]> {
  const run = (preset: string, set: string[] = []): Promise<Pair[]> =>
    lab.againstPlain(preset, { set, window: "whole" }, traces);
  const row = (label: string, pairs: Pair[]): string[] => [
    label,
    ratio(meanOf(pairs, cycles)),
    ratio(meanOf(pairs, hpEnergy)),
  ];
  const blocking = await run("l2-steered");
  const pairs = await run("l2-vsl-overlap");
  const quickWake = await run("l2-vsl-overlap", ["levels.wakeCycles=1"]);
  const awake = await run(
    "l2-vsl-overlap",
    patient.map((key) => `levels.controller.${key}`),
  );
  const earlyRefill = geomean(pairs.map(({ ours, base }) => withoutVainSearches(ours) / base.cycles));
  const isMet = [pairs, awake].some(
    (each) => meanOf(each, cycles) <= mostTime && meanOf(each, hpEnergy) <= meanOf(blocking, hpEnergy),
  );

  return [
    "### With overlap",
    prose(`\`l2-vsl-overlap\` is \`l2-steered\` with [overlap](timing-overlap.md), and is held against \`l2-plain-overlap\` with as many banks. Its goal is to stay within
      ${percent(mostTime - 1)} of the time at no more than \`l2-steered\`'s energy ratio. **The goal is ${isMet ? "met" : "not met"}.** It is stated on the five bundled
      second-level traces, so these are geometric means over the whole of those.`),
    grid([
      ["On the bundled traces", "Time", "Energy, hp"],
      row("`l2-steered` over `l2-plain`", blocking),
      row("`l2-vsl-overlap` over `l2-plain-overlap`", pairs),
      row("Bound on waking a set during the primary lookup", quickWake),
      ["Rough bound on refilling during the search of sleeping sets", ratio(earlyRefill), ""],
      row("A controller that seldom lets sets sleep", awake),
    ]),
    prose(`Neither of the two ideas is built. The first bound is a run with \`levels.wakeCycles=1\`. The second takes
      (\`sleepProbes\` − \`sleepHits\`) × (\`wakeCycles\` + \`hitCycles\`) cycles off the run. The controller has \`${patient.join(" ")}\`, and buys its time with most of the saving.
      What remains is that each sleep hit keeps the one-port arrays busy with reads and moves of ${pairs[0].ours.config.hitCycles} cycles each.`),
  ];
}
