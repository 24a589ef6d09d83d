import { formatCount } from "../../src/report/format.js";
import { type Entrant, entrantsOf, looseBound, shortInterval } from "./entrants.js";
import {
  cycles,
  dynamicEnergy,
  type Figure,
  geomean,
  hpEnergy,
  l1Trace,
  l2Traces,
  leakageEnergy,
  lstpEnergy,
  ratios,
  timesDelay,
} from "./figures.js";
import type { Lab, Pair } from "./lab.js";
import { bullets, grid, percent, prose, ratio } from "./markdown.js";

const wakes = [1, 10];

const hpEnergyDelay = timesDelay(hpEnergy);
const lstpEnergyDelay = timesDelay(lstpEnergy);
const columns: Record<string, Figure> = {
  Time: cycles,
  Dynamic: dynamicEnergy,
  Leakage: leakageEnergy,
  "Energy, hp": hpEnergy,
  "E × D, hp": hpEnergyDelay,
  "Energy, lstp": lstpEnergy,
  "E × D, lstp": lstpEnergyDelay,
  Memory: ({ counts }) => counts.memoryReads + counts.memoryWrites,
};

interface Row {
  label: string;
  /** None if nothing has a low-power state. */
  wake?: number;
  pairs: Pair[];
}

const score = ({ pairs }: Row, figure: Figure): number => geomean(ratios(pairs, figure));

/** A row for each wake latency, which every part with a low-power state is given. */
async function rowsOf(lab: Lab, level: 1 | 2, { label, set, profiled }: Entrant): Promise<Row[]> {
  const lowPower = ["retention", "resize", "levels"].filter((key) =>
    set.some((line) => line.startsWith(key)),
  );
  const rows: Row[] = [];
  for (const wake of lowPower.length > 0 ? wakes : [undefined]) {
    const setup = { set: [...set, ...lowPower.map((key) => `${key}.wakeCycles=${wake}`)], profiled };
    const pairs =
      level === 2
        ? await lab.againstPlain("l2-plain", l2Traces, setup)
        : [
            ...(await lab.againstPlain("l1-plain", [l1Trace], { ...setup, only: "data" })),
            ...(await lab.againstPlain("l1-plain", [l1Trace], { ...setup, only: "instructions" })),
          ];
    rows.push({ label, wake, pairs });
  }
  return rows;
}

function winners(rows: readonly Row[]): string {
  const best = (wake: number, figure: Figure, among: readonly Row[]): string =>
    among.filter((row) => (row.wake ?? wake) === wake).sort((a, b) => score(a, figure) - score(b, figure))[0]
      ?.label ?? "";
  const alone = rows.filter(({ label }) => !label.includes("+"));
  const lines = Object.entries({ hp: hpEnergyDelay, lstp: lstpEnergyDelay }).flatMap(([name, figure]) =>
    wakes.map((wake) => [`${name}, wake of ${wake}`, best(wake, figure, alone), best(wake, figure, rows)]),
  );
  return grid([["Least E × D", "One technique", "With combinations"], ...lines]);
}

async function tablesOf(lab: Lab, level: 1 | 2): Promise<{ rows: Row[]; blocks: string[] }> {
  const headings = ["Technique", "Wake", ...Object.keys(columns)];
  const lines = [headings];
  const rows: Row[] = [];
  for (const [group, entrants] of entrantsOf(level)) {
    lines.push(headings.map((_, column) => (column === 0 ? `**${group}**` : "")));
    for (const entrant of entrants) {
      for (const row of await rowsOf(lab, level, entrant)) {
        rows.push(row);
        const figures = Object.values(columns).map((figure) => ratio(score(row, figure)));
        lines.push([row.label, String(row.wake ?? ""), ...figures]);
      }
    }
  }
  return { rows, blocks: [grid(lines), winners(rows)] };
}

function sumOf(rows: readonly Row[], label: string, figure: Figure): string {
  const { pairs = [] } = rows.find((row) => row.label === label) ?? {};
  return formatCount(pairs.reduce((sum, { ours }) => sum + figure(ours), 0));
}

export async function league(lab: Lab): Promise<string[]> {
  const [first, second] = [await tablesOf(lab, 1), await tablesOf(lab, 2)];
  if (first.rows.length === 0) return [];
  const [data, fetches] = first.rows[0].pairs.map(({ base }) => base.counts);
  const resizes: Figure = ({ counts }) => counts.resizes;
  return [
    "## Every technique",
    prose(`Each row is the plain preset of its level with one technique at its defaults, or with the variant named;
      \`scripts/reproduce/entrants.ts\` has the keys. Each figure is a ratio to the plain cache with as many SRAM banks, so less is better.
      Whatever has a low-power state is run with a wake of ${wakes.join(" and of ")} cycles. E × D is energy × delay. Memory is the transfers to the next level, whose
      energy is in no column, which flatters the rows that raise it. A profile is taken on the stream that it then runs. None of the papers measured the combined rows.`),
    prose(`A lookup reads no data way that sleeps, so with its tags awake a drowsy cache also saves dynamic energy, and pays a second lookup for each line that it
      wakes. With drowsy tags it wakes the whole set and needs one lookup.`),
    "### First level",
    prose(
      `\`l1-plain\` as the data cache and as the instruction cache of \`${l1Trace}\` (\`--only data\` and \`--only fetch\`), and the geometric mean of the two.`,
    ),
    ...first.blocks,
    bullets(
      `The streams have ${formatCount(data.accesses)} and ${formatCount(fetches.accesses)} accesses. That is too short for DRI, which resizes
      ${sumOf(first.rows, "DRI", resizes)} times at its default interval, and gives each set under miss tags three turns at most. The short interval is
      ${formatCount(shortInterval)} accesses.`,
      `The plain caches miss ${percent(data.misses / data.accesses)} and ${percent(fetches.misses / fetches.accesses)} of them, more than DRI's default bound of 1%, so the loose bound is ${percent(looseBound)}. Miss tags keep their thresholds, so they shrink more readily.`,
    ),
    "### Second level",
    prose(`\`l2-plain\`, and the geometric mean over ${l2Traces.join(", ")}. Decay has the window of \`l2-decay\`, and the steered
      rows have a set buffer, as \`l2-steered\` does. These traces have no PCs, so \`pc\`, \`hint\` and \`switched\` cannot run.`),
    ...second.blocks,
    prose(
      `At its defaults DRI resizes ${sumOf(second.rows, "DRI", resizes)} times in the five traces. The short interval and loose bound are those of the first level.`,
    ),
  ];
}
