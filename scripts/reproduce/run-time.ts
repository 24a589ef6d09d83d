import { deriveDesign } from "../../src/config/design.js";
import { formatCount } from "../../src/report/format.js";
import { cycles, extraTime, geomean, type Measure, ratios } from "./figures.js";
import type { Lab, Pair, Result, Setup } from "./lab.js";
import { bullets, change, grid, meanCell, overall, percent, prose, ratioCell } from "./markdown.js";
import { thesis } from "./variable-level.js";

export const wakeCycles = ({ config }: Result): number => deriveDesign(config).traits.bankWakeCycles;

/** Cycles that docs/timing.md fixes for each event. */
const causes = {
  "Secondary lookups": ({ ours }: Pair) => ours.counts.secondaryProbes * ours.config.hitCycles,
  "Sleep lookups: the read": ({ ours }: Pair) => ours.counts.sleepProbes * ours.config.hitCycles,
  "Sleep lookups: the wake": ({ ours }: Pair) => ours.counts.sleepProbes * wakeCycles(ours),
  "More or fewer memory reads": ({ ours, base }: Pair) =>
    (ours.counts.memoryReads - base.counts.memoryReads) * ours.config.system.memoryCycles,
};

/** What a swap takes besides its one read. */
const swapCycles = 5;
const stretch = 10;

/** What the causes leave of the extra time. */
const moves: Measure = (pair) =>
  Object.values(causes).reduce((left, of) => left - of(pair) / pair.base.cycles, extraTime(pair));

export async function runTime(lab: Lab): Promise<string[]> {
  const pairs = await lab.againstPlain("l2-vsl", { window: "whole" });
  const timeWith = async (setup: Setup): Promise<string> =>
    ratioCell(await lab.againstPlain("l2-vsl", setup), cycles);
  const time = ratios(pairs, cycles);
  const { hitCycles } = pairs[0].ours.config;
  const spacing = overall(
    pairs,
    ({ base }) => base.cycles / base.counts.accesses,
    (value) => formatCount(Math.round(value)),
  );

  return [
    "### Run time",
    prose(`Over all ten programs \`l2-vsl\` takes ${change(geomean(time))} time than the plain cache, and ${change(Math.max(...time))} at worst. The thesis has
      under ${percent(thesis.timeBelow - 1)}, and ${percent(thesis.worstTime - 1)} at worst. The table splits the extra cycles by
      the costs in [timing.md](timing.md#what-an-access-costs).`),
    grid([
      ["Extra time, whole traces", "Of the plain cache's time"],
      ...Object.entries(causes).map(([label, of]) => [
        label,
        meanCell(pairs, (pair) => of(pair) / pair.base.cycles),
      ]),
      ["The rest: moving lines, changing mode", meanCell(pairs, moves)],
      ["All", meanCell(pairs, extraTime)],
    ]),
    bullets(
      `**How busy the cache is.** The plain cache gets an access every ${spacing} cycles, and the core waits for each
      one, write-backs too, so every extra cycle shows. On the window, ${stretch} times the instructions between accesses take the time from
      ${await timeWith({})} to ${await timeWith({ stretch })}.`,
      `**Moves.** The SRAMs have one port, and a hit outside the active set is answered only after its line has been swapped in: a sleep hit that displaces a line takes at least
      ${3 * hitCycles + wakeCycles(pairs[0].ours) + swapCycles} cycles, against ${hitCycles} for a primary hit.`,
      `**Waking.** With a wake of one cycle the window's time is ${await timeWith({ set: ["levels.wakeCycles=1"] })}.`,
    ),
    prose(`The thesis's simulator replays a dump of second-level accesses. It gives the latencies of a hit, a wake and memory, but no time for a
      move, nor how a delay reaches the core, nor how often its programs access the cache, so it does not say which of these made its figure small. It also
      reports that most of its programs ran faster than on the plain cache, because the levels act as extra ways. That effect is the row of
      memory reads above.`),
  ];
}
