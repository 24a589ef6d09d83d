import {
  bestPoint,
  byEnergyDelay,
  isWithin,
  type SweepResult,
  type SweptPoint,
} from "../../result/sweep-result.js";
import { configAsYaml } from "../config-yaml.js";
import { describeCache } from "../describe.js";
import { formatCount } from "../format.js";
import {
  describeChoice,
  describeSettings,
  describeTally,
  failureRows,
  frontOf,
  pointTable,
  ratioCells,
  sweepNotes,
  traceTable,
  verificationNote,
} from "../sweep.js";
import { bullets, card, columns, figure, table } from "./blocks.js";
import { type Dot, frontChart } from "./charts/front.js";
import { type Html, html } from "./markup.js";
import { page, type Section } from "./page.js";

/** A page stays light with this many rows in a table. points.csv has them all. */
const rowsShown = 200;
/** The close-up has the points up to this many times the best one's energy × delay. */
const nearBest = 1.25;

function bestSection(result: SweepResult): Section {
  const best = bestPoint(result);
  const lead = [describeChoice(result), verificationNote(result)].filter(Boolean).join(" ");
  if (!best) return { title: "The best design", lead, body: [] };
  const [energyDelay, energy, time] = ratioCells(best.mean.ratios, ["energyDelay", "energy", "time"]);
  const { name, banks } = result.baselines[best.baseline];
  return {
    title: "The best design",
    lead,
    body: [
      card(describeSettings(best), `${describeCache(best)}. Over ${name}, ${banks}-bank:`, [
        ["energy × delay", energyDelay],
        ["energy", energy],
        ["time", time],
      ]),
      table(traceTable(best, result)),
      html`<details class="scroll"><summary>best.yaml</summary><pre>${configAsYaml(best)}</pre></details>\n`,
    ],
  };
}

function dotOf(point: SweptPoint): Dot {
  return { ...point.mean, label: String(point.id), name: `Point ${point.id}: ${describeSettings(point)}` };
}

function frontSection(result: SweepResult): Section {
  const { points, baselines, maxSlowdown } = result;
  const best = bestPoint(result);
  const front = frontOf(result);
  const bound = maxSlowdown === null ? undefined : baselines[0].mean.microseconds * (1 + maxSlowdown);
  const chart = (title: string, caption: string, shown: readonly SweptPoint[]): Html => {
    const included = new Set(shown);
    const drawn = frontChart({
      title,
      others: shown.filter(({ onFront }) => !onFront).map(dotOf),
      front: front.filter((point) => included.has(point)).map(dotOf),
      baselines:
        shown === points
          ? baselines.map(({ name, banks, mean }) => ({ ...mean, label: "", name: `${name}, ${banks}-bank` }))
          : [],
      best: best && dotOf(best),
      bound,
    });
    return figure(title, caption, drawn);
  };
  const cost = ({ mean }: SweptPoint): number => mean.energyPj * mean.microseconds;
  const near = points.filter((point) => best && cost(point) <= nearBest * cost(best));
  const closeUp = `Those with at most ${nearBest} times its energy × delay.`;
  return {
    title: "Energy against time",
    lead: `Geometric means over the traces. No design beats one on the Pareto front in both. A dot has its number in the tables, and shows its settings under the pointer. × is over ${baselines[0].name}.`,
    body: [
      columns(
        chart("All designs", "The baseline shows once for each number of banks.", points),
        near.length > 1 && near.length < points.length && chart("Near the best", closeUp, near),
      ),
      table(pointTable(front.slice(0, rowsShown)), "points"),
    ],
  };
}

function rankingSection(title: string, which: string, points: readonly SweptPoint[]): Section | false {
  const cut = points.length > rowsShown ? ` These are the first ${rowsShown}, and points.csv has all.` : "";
  return (
    points.length > 0 && {
      title,
      lead: `${which}, by their own mean energy × delay.${cut}`,
      body: table(pointTable(points.toSorted(byEnergyDelay).slice(0, rowsShown)), "points"),
    }
  );
}

/** The page of a sweep. `name` is that of its file. */
export function sweepPage(result: SweepResult, name: string): string {
  const { points, failed, refused, maxSlowdown } = result;
  const within = points.filter((point) => isWithin(point, maxSlowdown));
  const beyond = points.filter((point) => !isWithin(point, maxSlowdown));
  const refusals = refused.map(({ key, reason, count }) => [formatCount(count), key, reason]);
  const sections: (Section | false)[] = [
    bestSection(result),
    points.length > 0 && frontSection(result),
    failed.length > 0 && {
      title: "Failed",
      lead: "These have no figures. The next run of the sweep tries them again.",
      body: table([["Which", "Reason"], ...failureRows(result)], "words"),
    },
    refused.length > 0 && {
      title: "Refused",
      lead: "Combinations that make no cache, each counted under its first problem.",
      body: table([["Count", "Key", "Reason"], ...refusals], "words"),
    },
    rankingSection("Ranking", `The designs${maxSlowdown === null ? "" : " within the bound"}`, within),
    rankingSection("Beyond the bound", "The designs that are too slow", beyond),
    points.length > 0 && {
      title: "Assumptions",
      lead: "The figures are from the golden model. The core behind a trace waits for every access.",
      body: bullets(sweepNotes(result)),
    },
  ];
  return page(
    `Sweep ${name}`,
    describeTally(result),
    sections.filter((section) => section !== false),
  );
}
