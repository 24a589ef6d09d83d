import {
  cycles,
  dynamicEnergy,
  type Figure,
  geomean,
  hpEnergy,
  l2Traces,
  lstpEnergy,
  mean,
  ratios,
} from "./figures.js";
import { inLstp, type Lab } from "./lab.js";
import { change, grid, meanRow, percent, prose, ratio, ratioRow } from "./markdown.js";

/** Watanabe's means, as ratios. */
export const thesis = {
  threeOverTwoLevels: 0.82,
  nodDynamic: 1.7,
  vslOverNodDynamic: 0.82,
  vslOverNodEnergy: 0.89,
  vslEnergy: 0.66,
  timeBelow: 1.01,
  worstTime: 1.19,
};

/** The share of the SRAMs' row-cycles that were spent asleep. */
const asleep: Figure = ({ arrays, cycles }) => {
  const data = arrays.filter(({ name }) => name.startsWith("data"));
  return mean(data.map(({ sleepRowCycles, rows }) => sleepRowCycles / (rows * cycles)));
};

export async function variableLevel(lab: Lab): Promise<string[]> {
  const two = await lab.againstPlain("l2-two-level", l2Traces);
  const nod = await lab.againstPlain("l2-nod", l2Traces);
  const vsl = await lab.againstPlain("l2-vsl", l2Traces);
  const steered = await lab.againstPlain("l2-steered", l2Traces);
  const over = (pairs: typeof two, others: typeof two, figure: Figure): number[] =>
    ratios(pairs, figure).map((value, trace) => value / ratios(others, figure)[trace]);
  const leakageShare = (price: typeof inLstp): string =>
    percent(
      mean(vsl.map(({ base }) => price(base).energy).map((energy) => energy.leakagePj / energy.totalPj)),
    );
  const sleeping = vsl.map(({ ours }) => asleep(ours));
  const energy = ratios(vsl, hpEnergy);
  const atPlainTime = energy.map((value, trace) => value / ratios(vsl, cycles)[trace]);
  const perAccess = (pairs: typeof two, count: Figure): number[] =>
    pairs.map(({ ours }) => count(ours) / ours.counts.accesses);
  const hundredths = (value: number): string => value.toFixed(2);

  return [
    "## The variable level cache",
    prose(`Watanabe's thesis ran SPEC CPU2000 behind the same first-level caches as these traces, with the sizes,
      latencies and controller of the \`l2-*\` presets. Each figure is over that of \`l2-plain\` with as many banks,
      unless its row says otherwise. NoD is the directory that counts misplaced lines, and VSL the one that marks their ways.`),
    grid([
      ["", ...l2Traces, "geomean", "thesis"],
      ratioRow("Energy of `l2-vsl`, hp", energy, ratio(thesis.vslEnergy)),
      ratioRow("Energy of `l2-vsl`, lstp", ratios(vsl, lstpEnergy), ""),
      ratioRow(
        "Energy, three levels over two, hp",
        over(nod, two, hpEnergy),
        ratio(thesis.threeOverTwoLevels),
      ),
      ratioRow("Energy, three levels over two, lstp", over(nod, two, lstpEnergy), ""),
      ratioRow("Dynamic energy of `l2-nod`", ratios(nod, dynamicEnergy), ratio(thesis.nodDynamic)),
      ratioRow(
        "Dynamic energy, VSL over NoD",
        over(vsl, nod, dynamicEnergy),
        ratio(thesis.vslOverNodDynamic),
      ),
      ratioRow("Time of `l2-vsl`", ratios(vsl, cycles), `< ${ratio(thesis.timeBelow)}`),
      ratioRow("Energy of `l2-steered`, hp", ratios(steered, hpEnergy), ""),
      ratioRow("Energy of `l2-steered`, lstp", ratios(steered, lstpEnergy), ""),
      ratioRow("Dynamic energy of `l2-steered`", ratios(steered, dynamicEnergy), ""),
      ratioRow("Time of `l2-steered`", ratios(steered, cycles), ""),
    ]),
    prose(`Leakage is ${leakageShare((result) => result)} of the plain cache's energy in hp, so there the saving follows the
      share of rows that sleep, less what the longer run leaks. At the plain cache's run time, \`l2-vsl\` would use about
      ${ratio(geomean(atPlainTime))} of its energy. In lstp leakage is ${leakageShare(inLstp)}, sleep has little to save, and the
      extra lookups and moves decide: \`l2-vsl\` uses ${change(geomean(ratios(vsl, lstpEnergy)))} energy than the plain cache.`),
    grid([
      ["What lies behind it", ...l2Traces, "mean"],
      meanRow(
        "Rows asleep, two levels",
        two.map(({ ours }) => asleep(ours)),
      ),
      meanRow("Rows asleep, three levels", sleeping),
      meanRow(
        "Misses of `l2-plain`",
        vsl.map(({ base }) => base.counts.misses / base.counts.accesses),
      ),
      meanRow(
        "Extra lookups an access",
        perAccess(nod, ({ counts }) => counts.sleepProbes + counts.secondaryProbes),
        hundredths,
      ),
      meanRow(
        "Demotions an access",
        perAccess(nod, ({ counts }) => counts.demotions),
        hundredths,
      ),
    ]),
    prose(`A third level pays only where the controller keeps the cache in it, so the gain over two levels follows the
      difference between the first two rows, trace by trace.`),
  ];
}
