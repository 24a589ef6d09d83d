/** 1,234,567 */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function formatShare(part: number, whole: number): string {
  return whole === 0 ? "-" : `${((100 * part) / whole).toFixed(1)}%`;
}

/** Four figures, in the largest of `units` (each a thousand times the one before) that keeps it from 1. */
function scaled(value: number, units: readonly string[]): string {
  const rounded = Number(value.toPrecision(4));
  const power = Math.max(
    0,
    units.findLastIndex((_, index) => rounded >= 1000 ** index),
  );
  const amount = rounded / 1000 ** power;
  const digits =
    amount >= 1000 ? formatCount(Math.round(amount)) : amount < 1 ? amount.toFixed(3) : amount.toPrecision(4);
  return `${value === 0 ? 0 : digits} ${units[power]}`;
}

export function formatEnergy(picojoules: number): string {
  return scaled(picojoules, ["pJ", "nJ", "µJ", "mJ", "J"]);
}

export function formatTime(microseconds: number): string {
  return scaled(microseconds * 1000, ["ns", "µs", "ms", "s"]);
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** Lines up columns. `alignments` has an l or an r for each; columns beyond it go right. */
export function table(rows: readonly (readonly string[])[], alignments = "l"): string {
  const widths: number[] = [];
  for (const row of rows)
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length);
  const pad = (cell: string, column: number): string =>
    alignments[column] === "l" ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

export function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}
