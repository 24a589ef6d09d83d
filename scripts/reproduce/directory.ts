import type { ActivityCounts } from "../../src/contracts/activity.js";
import {
  dynamicEnergy,
  energyOf,
  type Figure,
  geomean,
  hpEnergy,
  l2Traces,
  lstpEnergy,
  mean,
  ratios,
} from "./figures.js";
import type { Lab, Pair, Setup } from "./lab.js";
import { bullets, change, grid, meanRow, percent, prose, ratio, ratioRow } from "./markdown.js";
import { thesis } from "./variable-level.js";

/** Lower thresholds keep more sets awake, which is where the thesis finds its largest gains. */
const threshold = 10;
const mostlyAwake: Setup = {
  set: [`levels.controller.growAbove=${threshold}`, `levels.controller.shrinkBelow=${threshold}`],
};

const waysLookedUp: Figure = ({ counts }) => counts.tagWays;
const sramEnergy = energyOf(/^(tag|data)_/);

/** A short run may have no secondary lookup. */
function perLookup(counts: ActivityCounts, name: string): number {
  return counts[name] / Math.max(1, counts.secondaryProbes);
}

async function vslOverNod(lab: Lab, setup?: Setup): Promise<Pair[]> {
  const pairs: Pair[] = [];
  for (const trace of l2Traces)
    pairs.push({ ours: await lab.run("l2-vsl", trace, setup), base: await lab.run("l2-nod", trace, setup) });
  return pairs;
}

/** The secondary lookups an access at which VSL would look up `share` of NoD's ways, all else being as measured. */
function lookupsNeeded({ ours: { counts, config } }: Pair, share: number): number {
  const otherWays = (counts.tagWays - counts.secondaryWays) / counts.accesses;
  return ((1 - share) * otherWays) / (share * config.ways - perLookup(counts, "secondaryWays"));
}

export async function directory(lab: Lab): Promise<string[]> {
  const pairs = await vslOverNod(lab);
  const dynamic = ratios(pairs, dynamicEnergy);
  const lookups = pairs.map(({ ours: { counts } }) => counts.secondaryProbes / counts.accesses);
  const ways = pairs.map(({ ours: { counts } }) => perLookup(counts, "secondaryWays"));
  const found = pairs.map(({ ours: { counts } }) => perLookup(counts, "secondaryHits"));
  const needed = pairs.map((pair) => lookupsNeeded(pair, thesis.vslOverNodDynamic));
  const secondaryShare = pairs.map(({ base: { counts } }) => counts.secondaryWays / counts.tagWays);
  const ownShare = (side: keyof Pair): string =>
    percent(mean(pairs.map((pair) => energyOf(/^(nod|vsl)$/, "totalPj")(pair[side]) / hpEnergy(pair[side]))));
  const hundredths = (value: number): string => value.toFixed(2);

  return [
    "### VSL against NoD",
    prose(`VSL uses ${change(geomean(dynamic))} dynamic energy than NoD, and at best ${change(Math.min(...dynamic))}.
      The thesis has ${change(thesis.vslOverNodDynamic)}.`),
    grid([
      ["VSL over NoD", ...l2Traces, "geomean", "thesis"],
      ratioRow(
        "Time",
        ratios(pairs, ({ cycles }) => cycles),
        ratio(1),
      ),
      ratioRow("Ways read by lookups", ratios(pairs, waysLookedUp), ""),
      ratioRow("Dynamic energy of the SRAMs", ratios(pairs, sramEnergy), ""),
      ratioRow("Dynamic energy", dynamic, ratio(thesis.vslOverNodDynamic)),
      ratioRow(
        `The same, with thresholds of ${threshold}%`,
        ratios(await vslOverNod(lab, mostlyAwake), dynamicEnergy),
        "",
      ),
      ratioRow("Energy, hp", ratios(pairs, hpEnergy), ratio(thesis.vslOverNodEnergy)),
      ratioRow("Energy, lstp", ratios(pairs, lstpEnergy), ""),
    ]),
    grid([
      ["Secondary lookups", ...l2Traces, "mean"],
      meanRow("Ways that one reads with VSL", ways, hundredths),
      meanRow("Their share of NoD's ways read", secondaryShare),
      meanRow("Lookups an access", lookups, hundredths),
      meanRow("Lookups an access for the thesis's saving", needed, hundredths),
    ]),
    bullets(
      `The bitmap does what the thesis says: a secondary lookup reads ${hundredths(mean(ways))} ways of
      ${pairs[0].ours.config.ways}, where the thesis finds one or two. But it narrows no other lookup, and secondary lookups are
      ${percent(mean(secondaryShare))} of the ways that NoD reads.`,
      `Even if array lookups were all that cost energy, the thesis's saving would take ${hundredths(mean(needed))} secondary lookups an
      access, against ${hundredths(mean(lookups))} here. The thesis puts its gain down to programs that stay in mode 1 and make many such
      lookups. Here misplaced lines do not last: ${percent(mean(found))} of secondary lookups hit, and so bring their line back.`,
      `In hp the bitmap's own flip-flops are ${ownShare("ours")} of the energy, against ${ownShare("base")} for the counters, so in all
      VSL uses ${change(geomean(ratios(pairs, hpEnergy)))} than NoD. The thesis charges neither.`,
    ),
  ];
}
