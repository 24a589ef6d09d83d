import { deriveDesign } from "../../src/config/design.js";
import { formatCount } from "../../src/report/format.js";
import { cycles, geomean, l2Traces, mean, ratios } from "./figures.js";
import type { Lab, Pair, Result, Setup } from "./lab.js";
import { bullets, change, grid, meanRow, percent, prose, ratioRow } from "./markdown.js";
import { thesis } from "./variable-level.js";

const wakeCycles = ({ config }: Result): number => deriveDesign(config).traits.bankWakeCycles;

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
const stretches = [10, 100];

export async function runTime(lab: Lab): Promise<string[]> {
  const pairs = await lab.againstPlain("l2-vsl", l2Traces);
  const timeWith = async (setup: Setup): Promise<number[]> =>
    ratios(await lab.againstPlain("l2-vsl", l2Traces, setup), cycles);
  const time = ratios(pairs, cycles);
  const parts = Object.entries(causes).map(([label, of]) => ({
    label,
    shares: pairs.map((pair) => of(pair) / pair.base.cycles),
  }));
  const rest = time.map((value, trace) =>
    parts.reduce((left, { shares }) => left - shares[trace], value - 1),
  );
  const withoutMoves = time.map((value, trace) => value - rest[trace]);
  const { hitCycles } = pairs[0].ours.config;
  const spacing = pairs.map(({ base }) => base.cycles / base.counts.accesses);
  const warm = await timeWith({ warm: true });
  const quickWake = await timeWith({ set: ["levels.wakeCycles=1"] });
  const stretched: number[][] = [];
  for (const stretch of stretches) stretched.push(await timeWith({ stretch }));

  return [
    "### Run time",
    prose(`\`l2-vsl\` takes ${change(geomean(time))} time than the plain cache, and ${change(Math.max(...time))} at worst. The thesis has
      under ${percent(thesis.timeBelow - 1)}, and ${percent(thesis.worstTime - 1)} at worst. The first table splits the extra cycles by
      the costs in [timing.md](timing.md#what-an-access-costs), as shares of the plain cache's time. The second changes one thing at a time.`),
    grid([
      ["Extra time", ...l2Traces, "mean"],
      ...parts.map(({ label, shares }) => meanRow(label, shares)),
      meanRow("The rest: moving lines, changing mode", rest),
      meanRow(
        "All",
        time.map((value) => value - 1),
      ),
    ]),
    grid([
      ["Time over `l2-plain`", ...l2Traces, "geomean"],
      ratioRow("As it is", time),
      ratioRow("Held in mode 1", await timeWith({ set: ["levels.controller=false"] })),
      ratioRow("A wake of one cycle", quickWake),
      ratioRow("Moves free (from the table above)", withoutMoves),
      ratioRow("Warm: the second of two passes", warm),
      ...stretches.map((stretch, index) =>
        ratioRow(`${stretch} times the instructions between accesses`, stretched[index]),
      ),
    ]),
    bullets(
      `**How busy the cache is.** The plain cache gets an access every ${formatCount(Math.round(mean(spacing)))} cycles, and the core waits for each
      one, write-backs too, so every extra cycle shows. With ${stretches[0]} times the instructions between accesses the cost is
      ${percent(geomean(stretched[0]) - 1)}, and with ${stretches[1]} times ${percent(geomean(stretched[1]) - 1)}.`,
      `**Moves.** The SRAMs have one port, and a hit outside the active set is answered only after its line has been swapped in: a sleep hit that displaces a line takes at least
      ${3 * hitCycles + wakeCycles(pairs[0].ours) + swapCycles} cycles, against ${hitCycles} for a primary hit. With free moves
      the cost would be ${percent(geomean(withoutMoves) - 1)}.`,
      `**Waking.** With a wake of one cycle the cost is ${percent(geomean(quickWake) - 1)}.`,
      `**The cold start** hides some of the cost, since first touches lengthen both runs alike. Warm, it is ${percent(geomean(warm) - 1)}.`,
    ),
    prose(`The thesis's simulator replays a dump of second-level accesses. It gives the latencies of a hit, a wake and memory, but no time for a
      move, nor how a delay reaches the core, nor how often its programs access the cache, so it does not say which of these made its figure small. It also
      reports that most of its programs ran faster than on the plain cache, because the levels act as extra ways. That effect is the row of
      memory reads above.`),
  ];
}
