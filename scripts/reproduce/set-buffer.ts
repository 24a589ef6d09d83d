import { cycles, dataWays, dynamicEnergy, energyOf, hpEnergy, l1Trace, lstpEnergy } from "./figures.js";
import type { Lab, Pair, Setup } from "./lab.js";
import { bullets, grid, percent, prose } from "./markdown.js";
import { asPublished, dynamicOf, leakOf, saving } from "./papers.js";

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

type Measured = (typeof caches)[number] & Pair & { withoutWrites: Pair };

const hits = ({ ours: { counts } }: Pair): number => counts.setBufferHits / counts.accesses;

const writeShare = ({ base: { counts } }: Pair): number => counts.writes / counts.accesses;
const savedOnReads = ({ withoutWrites }: Measured): number => saving(dynamicEnergy)(withoutWrites);
const addedLeakage = leakOf(/^(lab|set_buffer)$/);

/** Updating the bits, over the plain cache's mean access. */
function labUpdate({ ours, base }: Pair): number {
  const updates = ours.arrays.find(({ name }) => name === "lab")?.writes ?? 0;
  return energyOf(/^lab$/)(ours) / updates / (dynamicEnergy(base) / base.counts.accesses);
}

function measure(lab: Lab, { kib, ways }: (typeof caches)[number], only: Setup["only"]): Promise<Pair> {
  return asPublished(lab, `size=${kib}KiB ways=${ways}`, "setBuffer=write-back", { only });
}

export async function setBuffer(lab: Lab): Promise<string[]> {
  const measured: Measured[] = [];
  for (const cache of caches) {
    const withoutWrites = await measure(lab, cache, cache.only === "data" ? "reads" : cache.only);
    measured.push({ ...cache, ...(await measure(lab, cache, cache.only)), withoutWrites });
  }
  const row = (label: string, of: (cache: Measured) => number): string[] => [
    label,
    ...measured.map((cache) => percent(of(cache))),
  ];
  const range = (values: readonly number[]): string =>
    `${percent(Math.min(...values))} to ${percent(Math.max(...values))}`;
  const side = (only: Measured["only"], of: (cache: Measured) => number): string =>
    range(measured.filter((cache) => cache.only === only).map(of));

  return [
    "## The set buffer",
    prose(`Yang, Yu and Zhang ran MediaBench and priced it at 180 nm. Here \`l1-plain\` takes their sizes and
      runs the data accesses (D) or the fetches (I) of \`${l1Trace}\`, the one first-level trace, with and without a \`write-back\` set buffer, which is the
      kind that they measured. Their saving is to be held against ours in dynamic energy. LAB is the last-access bit of each set.`),
    grid([
      ["KiB / ways", ...caches.map(({ only, kib, ways }) => `${only[0].toUpperCase()} ${kib}/${ways}`)],
      row("Accesses to the last set, paper", ({ only }) => paper.hits[only]),
      row("Accesses to the last set", hits),
      row("Energy saved, paper", ({ saved }) => saved),
      row("Dynamic energy saved", saving(dynamicEnergy)),
      row("Energy saved, hp", saving(hpEnergy)),
      row("Energy saved, lstp", saving(lstpEnergy)),
      row("Time saved", saving(cycles)),
      row("Reads of data ways saved", saving(dataWays)),
      row("Dynamic energy saved, writes left out", savedOnReads),
      row("Accesses to the last set, writes left out", ({ withoutWrites }) => hits(withoutWrites)),
      row("Buffer's writes, of plain dynamic energy", dynamicOf(/^set_buffer$/)),
      row("Buffer's and LAB's leakage, of plain leakage", addedLeakage),
    ]),
    bullets(
      `**Fetches** save ${side("instructions", saving(dynamicEnergy))} of dynamic energy. The saving follows the share of accesses to the last
      set, which is ${side("instructions", hits)} here and about ${percent(paper.hits.instructions)} in the paper.`,
      `**Data** goes to the last set about as often as in the paper, yet saves ${side("data", saving(dynamicEnergy))}. The reason is writes, which are
      ${percent(writeShare(measured[0]))} of these accesses. The plain cache reads only tags for a write, so a write that finds its set in the buffer saves
      little, and one that does not has to read the data ways to fill the buffer. The paper credits every access to the last set with a read of both arrays.
      With the writes left out the saving is ${side("data", savedOnReads)}. The paper's own falls to ${range(paper.savedOnSpec)} on SPEC programs.`,
      `**In hp** leakage counts too, which the paper leaves out. The buffer and the LAB bits add ${range(measured.map(addedLeakage))} to it, and a drain costs a cycle.`,
      `**A LAB update** costs at most ${percent(Math.max(...measured.map(labUpdate)))} of an access, against the paper's ${range(paper.labUpdate)}. Here it is the flip-flops
      alone; the paper adds a second decoder and a register for the old index.`,
    ),
  ];
}
