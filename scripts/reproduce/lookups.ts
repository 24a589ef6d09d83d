import {
  dataWays,
  dynamicEnergy,
  energyOf,
  extraTime,
  type Figure,
  hpEnergy,
  type Measure,
  missRate,
  saving,
} from "./figures.js";
import type { Lab, Pair } from "./lab.js";
import { grid, hundredths, overall, percent, prose } from "./markdown.js";
import { asPublished, dynamicOf, measured } from "./papers.js";

const data = { only: "data" } as const;
const fetches = { only: "instructions" } as const;

const dynamicSaved = saving(dynamicEnergy);
const plainMisses: Measure = ({ base }) => missRate(base);
const dataWrites: Figure = ({ arrays }) =>
  arrays.reduce((sum, { name, writes }) => sum + (name.startsWith("data") ? writes : 0), 0);

export async function sequential(lab: Lab): Promise<string[]> {
  const pairs: Pair[][] = [];
  const placements = ["none", "priority", "promote"];
  for (const placement of placements) {
    const technique = `lookup.kind=sequential lookup.placement=${placement}`;
    pairs.push(await asPublished(lab, "ways=2 lineBytes=16", technique, data));
  }
  const moreWrites: Measure = (pair) => -saving(dataWrites)(pair);
  return [
    "## Sequential lookups",
    prose(
      "Ting's data cache: 32 KiB, 2 ways, 16-byte lines. The thesis's power × delay is energy at 180 nm, so hold it against our dynamic energy.",
    ),
    grid([
      ["Placement", ...placements],
      ["Power × delay saved, thesis", "", "", "23.8%"],
      measured("Dynamic energy saved", pairs, dynamicSaved),
      ["Extra time, thesis", "", "", "2.0%"],
      measured("Extra time", pairs, extraTime),
      measured("Reads of data ways saved", pairs, saving(dataWays)),
      measured("Extra writes of data ways", pairs, moreWrites),
    ]),
    prose(`Each of the ${overall(pairs[0], plainMisses)} of accesses that miss reads both ways, and moves a line if way 0 is taken. Moves
      go through single-ported SRAMs, so they cost cycles as well as writes. The thesis's time also has a clock that is up to 4% faster without the way multiplexer, and ours does not.`),
  ];
}

export async function prediction(lab: Lab): Promise<string[]> {
  const sources = ["hint", "counter", "pc", "mru"];
  const pairs: Pair[][] = [];
  for (const source of sources) {
    const technique = `lookup.kind=predicted lookup.probe=all-tags lookup.source=${source}`;
    pairs.push(await asPublished(lab, "size=16KiB", technique, { ...data, profiled: source === "hint" }));
  }
  const wrong: Measure = ({ ours: { counts } }) => counts.extraProbes / (counts.reads - counts.readMisses);
  const dataShare: Measure = ({ base }) => energyOf(/^data/)(base) / dynamicEnergy(base);
  return [
    "## Way prediction",
    prose("Kobayashi's data cache: 16 KiB, 4 ways, 32-byte lines, with `probe: all-tags`."),
    grid([
      ["Source", ...sources],
      ["Access energy saved, thesis", "30.0%", "31.1%", "33.5%", ""],
      measured("Dynamic energy saved", pairs, dynamicSaved),
      measured("Read hits with a wrong guess", pairs, wrong),
      measured("Reads of data ways saved", pairs, saving(dataWays)),
      measured("Extra time", pairs, extraTime),
    ]),
    prose(`A read takes one data way of four, and two after a wrong guess, so even poor guesses save most of those reads. The data arrays are
      ${overall(pairs[3], dataShare)} of the plain cache's dynamic energy in our SRAM table; the thesis has its own weights. Its hints come from another input than the one that it measures. Ours come from the same window, which flatters \`hint\`.`),
  ];
}

export async function switched(lab: Lab): Promise<string[]> {
  const pairs: Pair[][] = [];
  for (const stream of [fetches, data])
    pairs.push(await asPublished(lab, "hitCycles=3", "lookup.kind=switched", { ...stream, profiled: true }));
  const buffered: Measure = ({ ours: { counts } }) => counts.lineBufferHits / counts.accesses;
  const writes: Measure = ({ base: { counts } }) => counts.writes / counts.accesses;
  return [
    "## Switched lookups",
    prose(
      "The caches of Ye, Ding, Hu and Watanabe: 32 KiB, 4 ways, 32-byte lines, hits of 3 cycles. Our regions are 4 KiB blocks.",
    ),
    grid([
      ["Stream", "fetches", "data"],
      ["Power saved, paper", "77.0%", "64.7%"],
      measured("Dynamic energy saved", pairs, dynamicSaved),
      measured("Energy saved, hp", pairs, saving(hpEnergy)),
      measured("Extra time", pairs, extraTime),
      measured("Accesses that the line buffer answers", pairs, buffered),
      measured("Flip-flops, of plain dynamic energy", pairs, dynamicOf(/^(?!tag_|data_)/)),
    ]),
    prose(`The plain cache reads no data for a write, and ${overall(pairs[1], writes)} of the data accesses are
      writes, so there is less to save there.`),
  ];
}

export async function limited(lab: Lab): Promise<string[]> {
  const pairs: Pair[][] = [];
  for (const victims of [16, 0])
    pairs.push(
      await asPublished(lab, "size=16KiB", `lookup.kind=limited lookup.victims=${victims}`, fetches),
    );
  const paper = { plain: 0.0423, limited: [0.0308, 0.0288] };
  const waysRead = pairs[0].map(({ ours }) => dataWays(ours) / ours.counts.accesses);
  return [
    "## Limited lookups",
    prose("The instruction cache of Watanabe, Nakano and Miyauchi: 16 KiB, 4 ways, 32-byte lines."),
    grid([
      ["Victims", "16", "0"],
      ["Energy of a fetch saved, paper", ...paper.limited.map((energy) => percent(1 - energy / paper.plain))],
      measured("Dynamic energy saved", pairs, dynamicSaved),
      measured("Reads of data ways saved", pairs, saving(dataWays)),
      measured("Flags and victims, of plain dynamic energy", pairs, dynamicOf(/_flags$|^victim/)),
      measured("Extra time", pairs, extraTime),
    ]),
    prose(
      `Limits pay where a program keeps to a few ways of each set, and each miss removes its set's limits. So the programs differ widely: a fetch reads from ${hundredths(Math.min(...waysRead))} to ${hundredths(Math.max(...waysRead))} ways of 4. The paper's figure includes the second level.`,
    ),
  ];
}
