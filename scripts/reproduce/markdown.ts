import { geomean, mean } from "./figures.js";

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

/** A ratio for each trace and their geometric mean. */
export function ratioRow(label: string, values: readonly number[], ...more: string[]): string[] {
  return [label, ...[...values, geomean(values)].map(ratio), ...more];
}

/** A figure for each trace and their arithmetic mean. */
export function meanRow(label: string, values: readonly number[], format = percent): string[] {
  return [label, ...[...values, mean(values)].map((value) => format(value))];
}
