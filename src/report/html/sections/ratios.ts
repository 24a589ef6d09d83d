import type { ComparedDesign, Comparison } from "../../../result/comparison.js";
import type { Ratios } from "../../../result/ratios.js";
import { labelOf, ratioHeadings } from "../../comparison.js";
import { card, columns, figure, table } from "../blocks.js";
import { ratioBars } from "../charts/bars.js";
import { palette, shorten } from "../charts/draw.js";
import { type Html, html } from "../markup.js";
import type { Section } from "../page.js";

const charted: Partial<Record<keyof Ratios, [title: string, caption: string]>> = {
  energy: ["Energy", "Leakage and dynamic energy together."],
  time: ["Time", "To the last response of the trace."],
  energyDelay: ["Energy × delay", "Below 1, the energy saved outweighs the time lost."],
  memoryTransfers: ["Memory traffic", "Reads and writes of main memory, whose energy is not counted."],
};

function formatChange(ratio: number | null): string {
  if (ratio === null) return "-";
  const size = (100 * Math.abs(ratio - 1)).toFixed(1);
  return size === "0.0" ? "0.0%" : `${ratio < 1 ? "−" : "+"}${size}%`;
}

function rivalsOf({ designs }: Comparison): ComparedDesign[] {
  return designs.filter(({ baseline }, index) => baseline !== index);
}

/** One figure of each design that has this baseline, over the baseline's, by trace. */
export function ratioChart(comparison: Comparison, figure: keyof Ratios, baseline = 0): Html {
  const rivals = rivalsOf(comparison);
  const traces = comparison.designs[0].runs.map(({ result }) => result.trace.name);
  const withMean = <Item>(items: Item[], mean: Item): Item[] => (items.length > 1 ? [...items, mean] : items);
  const title = `${ratioHeadings[figure]} over that of ${shorten(labelOf(comparison.designs[baseline], comparison))}`;
  return ratioBars({
    title,
    axisName: title,
    rows: withMean(traces, "geometric mean"),
    series: rivals
      .filter((design) => design.baseline === baseline)
      .map((design) => ({
        color: palette[rivals.indexOf(design) % palette.length],
        name: labelOf(design, comparison),
        values: withMean(
          design.runs.map(({ ratios }) => ratios[figure]),
          design.geometricMean[figure],
        ),
      })),
    format: (ratio) => ratio.toFixed(2),
  });
}

export function ratiosSection(comparison: Comparison): Section {
  const rivals = rivalsOf(comparison);
  const label = (design: ComparedDesign): string => labelOf(design, comparison);
  const cards = rivals.map((design) =>
    card(
      label(design),
      `against ${label(comparison.designs[design.baseline])}`,
      (["energy", "time", "energyDelay"] as const).map((name) => [
        ratioHeadings[name],
        formatChange(design.geometricMean[name]),
      ]),
    ),
  );
  // Bars over different baselines cannot be compared, so each baseline has its own charts.
  const baselines = [...new Set(rivals.map(({ baseline }) => baseline))];
  const against = (baseline: number): string => label(comparison.designs[baseline]);
  const charts = baselines.flatMap((baseline) =>
    Object.entries(charted).map(([name, [title, caption]]) =>
      figure(
        baselines.length > 1 ? `${title}, against ${against(baseline)}` : title,
        caption,
        ratioChart(comparison, name as keyof Ratios, baseline),
      ),
    ),
  );
  const names = Object.keys(ratioHeadings) as (keyof Ratios)[];
  const means = rivals.map((design) => [
    baselines.length > 1 ? `${label(design)}, against ${against(design.baseline)}` : label(design),
    ...names.map((name) => design.geometricMean[name]?.toFixed(3) ?? "-"),
  ]);
  const mean =
    rivals[0].runs.length > 1 ? " The cards and the table give the geometric mean of the traces." : "";
  return {
    title: "Against the baseline",
    lead: `Lower is better, and the dashed line is the baseline.${mean}`,
    body: [
      html`<div class="cards">${cards}</div>`,
      columns(charts),
      table([["Design", ...Object.values(ratioHeadings)], ...means]),
    ],
  };
}
