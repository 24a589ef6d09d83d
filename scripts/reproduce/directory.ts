import type { ActivityCounts } from "../../src/contracts/activity.js";
import {
  cycles,
  dynamicEnergy,
  energyOf,
  type Figure,
  geomean,
  hpEnergy,
  lstpEnergy,
  type Measure,
  ratios,
} from "./figures.js";
import type { Lab, Pair } from "./lab.js";
import { bullets, change, grid, hundredths, overall, ratio, ratioCell } from "./markdown.js";
import { thesis } from "./variable-level.js";

/** Lower thresholds keep more sets awake, which is where the thesis finds its largest gains. */
const threshold = 10;
const mostlyAwake = [
  `levels.controller.growAbove=${threshold}`,
  `levels.controller.shrinkBelow=${threshold}`,
];

const waysLookedUp: Figure = ({ counts }) => counts.tagWays;
const sramEnergy = energyOf(/^(tag|data)_/);

/** A short run may have no secondary lookup. */
function perLookup(counts: ActivityCounts, name: string): number {
  return counts[name] / Math.max(1, counts.secondaryProbes);
}

/** The secondary lookups an access at which VSL would look up `share` of NoD's ways, all else being as measured. */
function lookupsNeeded({ ours: { counts, config } }: Pair, share: number): number {
  const otherWays = (counts.tagWays - counts.secondaryWays) / counts.accesses;
  return ((1 - share) * otherWays) / (share * config.ways - perLookup(counts, "secondaryWays"));
}

export async function directory(lab: Lab): Promise<string[]> {
  const pairs = await lab.pairs(["l2-vsl"], ["l2-nod"]);
  const awake = await lab.pairs(["l2-vsl", mostlyAwake], ["l2-nod", mostlyAwake]);
  const lookups: Measure = ({ ours: { counts } }) => counts.secondaryProbes / counts.accesses;
  const ways: Measure = ({ ours: { counts } }) => perLookup(counts, "secondaryWays");
  const found: Measure = ({ ours: { counts } }) => perLookup(counts, "secondaryHits");
  const needed: Measure = (pair) => lookupsNeeded(pair, thesis.vslOverNodDynamic);
  const secondaryShare: Measure = ({ base: { counts } }) => counts.secondaryWays / counts.tagWays;
  const ownShare = (side: "ours" | "base"): string =>
    overall(pairs, (pair) => energyOf(/^(nod|vsl)$/, "totalPj")(pair[side]) / hpEnergy(pair[side]));
  const looking = pairs.filter((pair) => lookups(pair) > 0);
  const ofLookups = (measure: Measure, format?: typeof hundredths): string =>
    overall(looking.length > 0 ? looking : pairs, measure, format);

  return [
    "### VSL against NoD",
    grid([
      ["VSL over NoD, on the window", "Ours", "Thesis"],
      ["Time", ratioCell(pairs, cycles), ratio(1)],
      ["Ways read by lookups", ratioCell(pairs, waysLookedUp), ""],
      ["Dynamic energy of the SRAMs", ratioCell(pairs, sramEnergy), ""],
      ["Dynamic energy", ratioCell(pairs, dynamicEnergy), ratio(thesis.vslOverNodDynamic)],
      [`The same, with thresholds of ${threshold}%`, ratioCell(awake, dynamicEnergy), ""],
      ["Energy, hp", ratioCell(pairs, hpEnergy), ratio(thesis.vslOverNodEnergy)],
      ["Energy, lstp", ratioCell(pairs, lstpEnergy), ""],
    ]),
    bullets(
      `The bitmap does what the thesis says: a secondary lookup reads ${ofLookups(ways, hundredths)} ways of
      ${pairs[0].ours.config.ways}, where the thesis finds one or two. But it narrows no other lookup, and secondary lookups are
      ${overall(pairs, secondaryShare)} of the ways that NoD reads.`,
      `Even if array lookups were all that cost energy, the thesis's saving would take ${ofLookups(needed, hundredths)} secondary lookups an
      access, against ${ofLookups(lookups, hundredths)} here. The thesis puts its gain down to programs that stay in mode 1 and make many such
      lookups. Here misplaced lines do not last: ${ofLookups(found)} of secondary lookups hit, and so bring their line back.`,
      `In hp the bitmap's own flip-flops are ${ownShare("ours")} of the energy, against ${ownShare("base")} for the counters, so in all
      VSL uses ${change(geomean(ratios(pairs, hpEnergy)))} than NoD. The thesis charges neither.`,
    ),
  ];
}
