import { formatCount } from "../../src/report/format.js";
import { type Entrant, entrantsOf, looseBound, shortInterval } from "./entrants.js";
import {
  cycles,
  dynamicEnergy,
  type Figure,
  geomean,
  hpEnergy,
  leakageEnergy,
  lstpEnergy,
  ratios,
  searched,
  timesDelay,
} from "./figures.js";
import type { Lab, Pair } from "./lab.js";
import { apart, grid, percent, prose, ratio, ratioCell } from "./markdown.js";

const wakes = [1, 10];

const hpEnergyDelay = timesDelay(hpEnergy);
const lstpEnergyDelay = timesDelay(lstpEnergy);
const columns: Record<string, Figure> = {
  Time: cycles,
  Dynamic: dynamicEnergy,
  Leakage: leakageEnergy,
  "Energy, hp": hpEnergy,
  "Energy, lstp": lstpEnergy,
};

/** A ratio of sums, since in some windows the plain cache never goes to memory. */
function memory(pairs: readonly Pair[]): string {
  const transfers = (side: "ours" | "base"): number =>
    pairs.reduce((sum, pair) => sum + pair[side].counts.memoryReads + pair[side].counts.memoryWrites, 0);
  return ratio(transfers("ours") / transfers("base"));
}

interface Row {
  label: string;
  /** None if the wake hardly matters. */
  wake?: number;
  pairs: Pair[];
}

const score = ({ pairs }: Row, figure: Figure): number => geomean(ratios(searched(pairs), figure));

/** A row for each wake latency, which retention and levels are both given. */
async function rowsOf(lab: Lab, level: 1 | 2, { label, set, profiled }: Entrant): Promise<Row[]> {
  const lowPower = ["retention", "levels"].filter((key) => set.some((line) => line.startsWith(key)));
  const rows: Row[] = [];
  for (const wake of lowPower.length > 0 ? wakes : [undefined]) {
    const setup = { set: [...set, ...lowPower.map((key) => `${key}.wakeCycles=${wake}`)], profiled };
    const pairs =
      level === 2
        ? await lab.againstPlain("l2-plain", setup)
        : [
            ...(await lab.againstPlain("l1-plain", { ...setup, only: "data" })),
            ...(await lab.againstPlain("l1-plain", { ...setup, only: "instructions" })),
          ];
    rows.push({ label, wake, pairs });
  }
  return rows;
}

/** Chosen on the searched programs alone. */
function winners(rows: readonly Row[]): string {
  const best = (wake: number, figure: Figure, among: readonly Row[]): string[] => {
    const [row] = among
      .filter((each) => (each.wake ?? wake) === wake)
      .sort((a, b) => score(a, figure) - score(b, figure));
    return row ? [row.label, ratioCell(row.pairs, figure)] : ["", ""];
  };
  const alone = rows.filter(({ label }) => !label.includes("+"));
  const lines = Object.entries({ hp: hpEnergyDelay, lstp: lstpEnergyDelay }).flatMap(([name, figure]) =>
    wakes.map((wake) => [
      `${name}, wake of ${wake}`,
      ...best(wake, figure, alone),
      ...best(wake, figure, rows),
    ]),
  );
  return grid([
    ["Least E × D when searched", "One technique", "E × D", "With combinations", "E × D"],
    ...lines,
  ]);
}

async function tablesOf(lab: Lab, level: 1 | 2): Promise<{ rows: Row[]; blocks: string[] }> {
  const headings = ["Technique", "Wake", ...Object.keys(columns), "Memory"];
  const lines = [headings];
  const rows: Row[] = [];
  for (const [group, entrants] of entrantsOf(level)) {
    lines.push(headings.map((_, column) => (column === 0 ? `**${group}**` : "")));
    for (const entrant of entrants) {
      for (const row of await rowsOf(lab, level, entrant)) {
        rows.push(row);
        const figures = Object.values(columns).map((figure) => ratioCell(row.pairs, figure));
        lines.push([row.label, String(row.wake ?? ""), ...figures, apart(row.pairs, memory)]);
      }
    }
  }
  return { rows, blocks: [grid(lines), winners(rows)] };
}

export async function league(lab: Lab): Promise<string[]> {
  const [first, second] = [await tablesOf(lab, 1), await tablesOf(lab, 2)];
  if (first.rows.length === 0) return [];
  return [
    "## Every technique",
    prose(`Each row is the plain preset of its level with one technique at its defaults, or with the variant named;
      \`scripts/reproduce/entrants.ts\` has the keys. Each figure is a ratio to the plain cache with as many SRAM banks, so less is better.
      Retention and levels are run with a wake of ${wakes.join(" and of ")} cycles. Resizing wakes too seldom for that to matter. Memory is the transfers to the next level, summed over the programs. Their
      energy is in no column, which flatters the rows that raise it. None of the papers measured the combined rows.`),
    prose(`A lookup reads no data way that sleeps, so with its tags awake a drowsy cache also saves dynamic energy, and pays a second lookup for each line that it
      wakes. With drowsy tags it wakes the whole set and needs one lookup.`),
    prose(`These windows are too short for resizing to settle, so the short interval is ${formatCount(shortInterval)} accesses, and the loose bound is
      ${percent(looseBound)} of them. [DRI](#the-dri-cache) and [miss tags](#miss-tags) have their default intervals below.`),
    "### First level",
    prose(
      "`l1-plain` as the data cache and as the instruction cache of each program. The means are over both.",
    ),
    ...first.blocks,
    "### Second level",
    prose(`\`l2-plain\`, on the window. Decay has the window of \`l2-decay\`, and the steered
      rows have a set buffer, as \`l2-steered\` does.`),
    ...second.blocks,
  ];
}
