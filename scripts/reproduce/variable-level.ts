import {
  cycles,
  dynamicEnergy,
  type Figure,
  geomean,
  hpEnergy,
  lstpEnergy,
  mean,
  missRate,
  ratios,
  share,
} from "./figures.js";
import { inLstp, type Lab, type Pair } from "./lab.js";
import { apart, change, grid, meanCell, overall, percent, prose, ratio, ratioCell } from "./markdown.js";
import { programs } from "./suite.js";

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

const columns = [cycles, dynamicEnergy, hpEnergy, lstpEnergy];

function programRow(pair: Pair, index: number): string[] {
  const label = `${programs[index]}${pair.heldOut ? ", held out" : ""}`;
  const figures = [cycles, hpEnergy].map((figure) => ratio(share(figure)(pair)));
  return [label, ...figures, percent(asleep(pair.ours)), percent(missRate(pair.base))];
}

export async function variableLevel(lab: Lab): Promise<string[]> {
  const vsl = await lab.againstPlain("l2-vsl", { window: "whole" });
  const steered = await lab.againstPlain("l2-steered", { window: "whole" });
  const windowed = await lab.againstPlain("l2-vsl");
  const nod = await lab.againstPlain("l2-nod");
  const two = await lab.againstPlain("l2-two-level");
  // They are banked differently, so each is first held against its own plain cache.
  const threeOverTwo = (figure: Figure): string =>
    apart(nod, (half) => {
      const others = two.filter((pair) => pair.heldOut === half[0].heldOut);
      return ratio(geomean(ratios(half, figure)) / geomean(ratios(others, figure)));
    });
  const rowsAsleep = (pairs: Pair[]): string => meanCell(pairs, ({ ours }) => asleep(ours));
  const row = (label: string, pairs: Pair[]): string[] => [
    label,
    ...columns.map((figure) => ratioCell(pairs, figure)),
  ];
  const leakageShare = (price: typeof inLstp): string =>
    overall(vsl, ({ base }) => price(base).energy.leakagePj / price(base).energy.totalPj);
  const atPlainTime = geomean(ratios(vsl, hpEnergy)) / geomean(ratios(vsl, cycles));

  return [
    "## The variable level cache",
    prose(`Watanabe's thesis ran SPEC CPU2000 behind the same first-level caches as these traces, with the sizes,
      latencies and controller of the \`l2-*\` presets. Each figure is over that of \`l2-plain\` with as many banks,
      unless its row says otherwise. NoD is the directory that counts misplaced lines, and VSL the one that marks their ways.`),
    grid([
      ["", "Time", "Dynamic", "Energy, hp", "Energy, lstp"],
      row("`l2-vsl`, whole traces", vsl),
      ["The thesis's", `< ${ratio(thesis.timeBelow)}`, "", ratio(thesis.vslEnergy), ""],
      row("`l2-steered`, whole traces", steered),
      row("`l2-vsl`, the window", windowed),
      row("`l2-nod`, the window", nod),
      ["The thesis's", "", ratio(thesis.nodDynamic), "", ""],
      ["Three levels over two, the window", ...columns.map(threeOverTwo)],
      ["The thesis's", "", "", ratio(thesis.threeOverTwoLevels), ""],
    ]),
    prose(`Leakage is ${leakageShare((result) => result)} of the plain cache's energy in hp, so there the saving follows the
      share of rows that sleep, less what the longer run leaks. At the plain cache's run time, \`l2-vsl\` would use about
      ${ratio(atPlainTime)} of its energy. In lstp leakage is ${leakageShare(inLstp)}, sleep has little to save, and the
      extra lookups and moves decide: \`l2-vsl\` uses ${change(geomean(ratios(vsl, lstpEnergy)))} energy than the plain cache.`),
    grid([
      ["`l2-vsl`, whole traces", "Time", "Energy, hp", "Rows asleep", "Misses of `l2-plain`"],
      ...vsl.map(programRow),
    ]),
    prose(`The controller keeps sets awake where misses are many, and a third level pays only where the cache stays in it. On the window, ${rowsAsleep(nod)} of the rows
      sleep with three levels, and ${rowsAsleep(two)} with two.`),
  ];
}
