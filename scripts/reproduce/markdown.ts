import { formatCount } from "../../src/report/format.js";
import { type Figure, geomean, heldOut, type Measure, mean, ratios, searched } from "./figures.js";
import type { Pair } from "./lab.js";
import type { Window } from "./suite.js";

const lineWidth = 110;

/** Wraps a paragraph, or a list item, however it was broken in the source. */
export function prose(text: string): string {
  const indent = text.startsWith("- ") ? "  " : "";
  const lines =
    text.replace(/\s+/g, " ").match(new RegExp(`\\S.{0,${lineWidth - 3}}(?= |$)|\\S+`, "g")) ?? [];
  return lines.join(`\n${indent}`);
}

export function bullets(...items: string[]): string {
  return items.map((item) => prose(`- ${item}`)).join("\n");
}

/** Padded, so that it reads in a terminal too. */
export function grid([headings, ...rows]: readonly (readonly string[])[]): string {
  const widths = headings.map((_, column) =>
    Math.max(3, ...[headings, ...rows].map((row) => row[column].length)),
  );
  const rule = widths.map((width, column) => "-".repeat(width - 1) + (column === 0 ? "-" : ":"));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]);
  return [headings, rule, ...rows].map((row) => `| ${row.map(pad).join(" | ")} |`).join("\n");
}

export function ratio(value: number): string {
  return value.toFixed(3);
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(1).replace(/^-(0\.0)$/, "$1")}%`;
}

/** "12.0% more" or "3.1% less", so that a sentence follows the sign of what was measured. */
export function change(value: number): string {
  return `${percent(Math.abs(value - 1))} ${value < 1 ? "less" : "more"}`;
}

export function hundredths(value: number): string {
  return value.toFixed(2);
}

export function describeWindow({ warmup = 0, limit = 0 }: Window): string {
  return `${formatCount(limit)} accesses after a warm-up of ${formatCount(warmup)}`;
}

/** A figure of the searched programs, and then of the held-out ones if they were run. */
export function apart(pairs: readonly Pair[], summary: (pairs: Pair[]) => string): string {
  return [searched(pairs), heldOut(pairs)].map((half) => (half.length > 0 ? summary(half) : "-")).join(" / ");
}

/** The geometric means of a ratio. */
export function ratioCell(pairs: readonly Pair[], figure: Figure): string {
  return apart(pairs, (half) => ratio(geomean(ratios(half, figure))));
}

/** The arithmetic means of a measure. */
export function meanCell(pairs: readonly Pair[], measure: Measure, format = percent): string {
  return apart(pairs, (half) => format(mean(half.map(measure))));
}

/** The mean of all the programs, for a sentence. */
export function overall(pairs: readonly Pair[], measure: Measure, format = percent): string {
  return format(mean(pairs.map(measure)));
}
