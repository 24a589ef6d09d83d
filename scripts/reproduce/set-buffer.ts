import {
  cycles,
  dataWays,
  dynamicEnergy,
  energyOf,
  hpEnergy,
  type Measure,
  mean,
  saving,
} from "./figures.js";
import type { Lab, Pair, Setup } from "./lab.js";
import { bullets, grid, overall, percent, prose } from "./markdown.js";
import { asPublished, dynamicOf, leakOf, measured } from "./papers.js";

/** The caches of Yang, Yu and Zhang, and the share of energy that they saved on MediaBench. */
const caches = [
  { only: "data", kib: 8, ways: 1, saved: 0.31 },
  { only: "data", kib: 16, ways: 2, saved: 0.35 },
  { only: "data", kib: 32, ways: 4, saved: 0.36 },
  { only: "instructions", kib: 8, ways: 1, saved: 0.51 },
  { only: "instructions", kib: 16, ways: 2, saved: 0.58 },
  { only: "instructions", kib: 32, ways: 32, saved: 0.66 },
] as const;
const paper = {
  hits: { data: 0.37, instructions: 0.6 },
  labUpdate: [0.002, 0.027],
  savedOnSpec: [0.19, 0.25],
};

const hits = ({ ours: { counts } }: Pair): number => counts.setBufferHits / counts.accesses;

const writeShare = ({ base: { counts } }: Pair): number => counts.writes / counts.accesses;
const addedLeakage = leakOf(/^(lab|set_buffer)$/);

/** Updating the bits, over the plain cache's mean access. */
function labUpdate({ ours, base }: Pair): number {
  const updates = ours.arrays.find(({ name }) => name === "lab")?.writes ?? 0;
  return energyOf(/^lab$/)(ours) / Math.max(1, updates) / (dynamicEnergy(base) / base.counts.accesses);
}

function measure(lab: Lab, { kib, ways }: (typeof caches)[number], only: Setup["only"]): Promise<Pair[]> {
  return asPublished(lab, `size=${kib}KiB ways=${ways}`, "setBuffer=write-back", { only });
}

export async function setBuffer(lab: Lab): Promise<string[]> {
  const [pairs, withoutWrites]: Pair[][][] = [[], []];
  for (const cache of caches) {
    pairs.push(await measure(lab, cache, cache.only));
    withoutWrites.push(await measure(lab, cache, cache.only === "data" ? "reads" : cache.only));
  }
  const range = (values: readonly number[]): string =>
    `${percent(Math.min(...values))} to ${percent(Math.max(...values))}`;
  const means = (columns: Pair[][], of: Measure): number[] => columns.map((column) => mean(column.map(of)));
  const fetches = pairs.filter((_, column) => caches[column].only === "instructions");
  const dynamicSaved = saving(dynamicEnergy);

  return [
    "## The set buffer",
    prose(`Yang, Yu and Zhang ran MediaBench and priced it at 180 nm. Here \`l1-plain\` takes their sizes and
      runs the data accesses (D) or the fetches (I), with and without a \`write-back\` set buffer, which is the
      kind that they measured. Their saving is to be held against ours in dynamic energy. LAB is the last-access bit of each set.`),
    grid([
      ["KiB / ways", ...caches.map(({ only, kib, ways }) => `${only[0].toUpperCase()} ${kib}/${ways}`)],
      ["Accesses to the last set, paper", ...caches.map(({ only }) => percent(paper.hits[only]))],
      measured("Accesses to the last set", pairs, hits),
      ["Energy saved, paper", ...caches.map(({ saved }) => percent(saved))],
      measured("Dynamic energy saved", pairs, dynamicSaved),
      measured("The same, writes left out", withoutWrites, dynamicSaved),
      measured("Energy saved, hp", pairs, saving(hpEnergy)),
      measured("Time saved", pairs, saving(cycles)),
      measured("Reads of data ways saved", pairs, saving(dataWays)),
      measured("Buffer's writes, of plain dynamic energy", pairs, dynamicOf(/^set_buffer$/)),
    ]),
    bullets(
      `**Fetches** save by their share of accesses to the last set, which is ${range(means(fetches, hits))} here and about ${percent(paper.hits.instructions)} in the paper.`,
      `**Data** saves next to nothing. One reason is writes, which are
      ${overall(pairs[0], writeShare)} of these accesses. The plain cache reads only tags for a write, so a write that finds its set in the buffer saves
      little, and one that does not has to read the data ways to fill the buffer. The paper credits every access to the last set with a read of both arrays.
      Its own saving falls to ${range(paper.savedOnSpec)} on SPEC programs.`,
      `**In hp** leakage counts too, which the paper leaves out. The buffer and the LAB bits add ${range(means(pairs, addedLeakage))} to it, and a drain costs a cycle.`,
      `**A LAB update** costs at most ${percent(Math.max(...means(pairs, labUpdate)))} of an access, against the paper's ${range(paper.labUpdate)}. Here it is the flip-flops
      alone; the paper adds a second decoder and a register for the old index.`,
    ),
  ];
}
