import { listOf, someOf } from "../common/wording.js";
import { isSection } from "../config/resolve.js";
import { differs } from "../result/cosim-result.js";
import type { Ratios } from "../result/ratios.js";
import type { TraceUse } from "../result/result.js";
import {
  bestPoint,
  byEnergyDelay,
  resultsOf,
  type SweepResult,
  type SweptPoint,
} from "../result/sweep-result.js";
import { ratioHeadings } from "./comparison.js";
import { pricingNotes } from "./describe.js";
import { formatCount, formatEnergy, formatTime, paragraphs, plural, table } from "./format.js";
import { agreement } from "./verdict.js";

/** What a terminal shows of a long list. The files have it all. */
const rowsShown = 12;

/** A value as a sweep file would give it on one line. */
export function formatSetting(value: unknown): string {
  if (!isSection(value)) return typeof value === "string" ? value : JSON.stringify(value);
  const entries = Object.entries(value).map(([key, inner]) => `${key}: ${formatSetting(inner)}`);
  return `{${entries.join(", ")}}`;
}

export function describeSettings({ settings }: Pick<SweptPoint, "settings">): string {
  const words = Object.entries(settings).map(([key, value]) => `${key}=${formatSetting(value)}`);
  return words.join(" ") || "the base";
}

export function describeTally({
  combinations,
  points,
  failed,
  refused,
  duplicates,
  traces,
}: SweepResult): string {
  const refusals = refused.reduce((sum, { count }) => sum + count, 0);
  const parts = [
    `${plural(points.length, "design")} run`,
    failed.length > 0 && `${formatCount(failed.length)} failed`,
    refusals > 0 && `${formatCount(refusals)} refused`,
    duplicates > 0 && `${plural(duplicates, "duplicate")} merged`,
  ];
  const names = listOf(
    traces.map(({ name }) => name),
    "and",
  );
  return `${plural(combinations, "combination")} on ${names}: ${parts.filter(Boolean).join(", ")}.${describeWindow(traces[0])}`;
}

/** What part of the traces was counted, which is the same for all. Nothing, if they ran whole. */
function describeWindow({ only, limit, warmup, flushAtEnd }: TraceUse): string {
  const parts = [
    only && `only its ${only === "data" ? "reads and writes" : "fetches"}`,
    limit && `a limit of ${plural(limit, "access", "accesses")}`,
    warmup && `a warm-up of ${plural(warmup, "access", "accesses")}`,
    flushAtEnd && "a flush at the end",
  ].filter((part) => typeof part === "string");
  return parts.length > 0 ? ` Each trace ran with ${listOf(parts, "and")}.` : "";
}

function percent(share: number): string {
  return `${Number((100 * share).toPrecision(3))}%`;
}

/** What the best point was chosen for, or why there is none. */
export function describeChoice(result: SweepResult): string {
  const { points, baselines, maxSlowdown } = result;
  if (points.length === 0) return "No design ran.";
  const bound =
    maxSlowdown === null ? "" : ` within ${percent(maxSlowdown)} of the time of ${baselines[0].name}`;
  if (result.best !== null) return `Point ${result.best} has the lowest mean energy × delay${bound}.`;
  const least = points.reduce((time, { mean }) => Math.min(time, mean.ratios.time ?? time), Infinity);
  return `No design is${bound}. The least slowdown is ${percent(least - 1)}.`;
}

export function ratioCells(
  ratios: Ratios,
  figures = Object.keys(ratioHeadings) as (keyof Ratios)[],
): string[] {
  return figures.map((figure) => ratios[figure]?.toFixed(3) ?? "-");
}

/** The headings, and the ratios of one point on each trace. */
export function traceTable({ runs, mean }: SweptPoint, { traces }: SweepResult): string[][] {
  return [
    ["", ...Object.values(ratioHeadings)],
    ...runs.map(({ ratios }, at) => [traces[at].name, ...ratioCells(ratios)]),
    ...(runs.length > 1 ? [["geometric mean", ...ratioCells(mean.ratios)]] : []),
  ];
}

/** The headings, and each point's means, their ratios and its settings. */
export function pointTable(points: readonly SweptPoint[]): string[][] {
  return [
    ["point", "time", "energy", "time ×", "dynamic ×", "energy ×", "E·D ×", "settings"],
    ...points.map((point) => [
      String(point.id),
      formatTime(point.mean.microseconds),
      formatEnergy(point.mean.energyPj),
      ...ratioCells(point.mean.ratios, ["time", "dynamic", "energy", "energyDelay"]),
      describeSettings(point),
    ]),
  ];
}

export function frontOf({ points }: SweepResult): SweptPoint[] {
  return points.filter(({ onFront }) => onFront).sort((a, b) => a.mean.microseconds - b.mean.microseconds);
}

/** Each reason for a failure, with the points that it struck. */
export function failureRows({ failed }: SweepResult): [points: string, reason: string][] {
  const byReason = new Map<string, number[]>();
  for (const { id, reason } of failed) byReason.get(reason)?.push(id) ?? byReason.set(reason, [id]);
  return [...byReason].map(([reason, ids]) => {
    return [`${ids.length > 1 ? "points" : "point"} ${someOf(ids)}`, reason];
  });
}

export function sweepNotes(result: SweepResult): string[] {
  const results = [...result.baselines, ...result.points].flatMap((one) => resultsOf(one, result.traces));
  return [...result.notes, ...(results.length > 0 ? pricingNotes(results) : [])];
}

export function verificationNote({ verified }: SweepResult): string | undefined {
  if (!verified) return undefined;
  const differing = verified.filter(differs).map(({ trace }) => trace.name);
  return differing.length > 0
    ? `RTL and golden model DIFFER on ${listOf(differing, "and")}.`
    : agreement(verified[0]);
}

function listing(title: string, rows: readonly string[][], alignments: string): string | false {
  const more = rows.length > rowsShown ? `\n  and ${rows.length - rowsShown} more` : "";
  const indented = rows.slice(0, rowsShown).map((row) => ["", ...row]);
  return rows.length > 0 && `${title}\n${table(indented, `l${alignments}`)}${more}`;
}

export function reportSweep(result: SweepResult): string {
  const best = bestPoint(result);
  const front = frontOf(result);
  const shown = new Set(front.toSorted(byEnergyDelay).slice(0, rowsShown));
  const part = shown.size < front.length ? ` (the best of its ${front.length} points)` : "";
  return paragraphs(
    describeTally(result),
    listing(
      "Refused",
      result.refused.map(({ key, reason, count }) => [formatCount(count), `${key}: ${reason}`]),
      "rl",
    ),
    listing("Failed", failureRows(result), "ll"),
    front.length > 0 &&
      `Pareto front of mean energy against time${part}. × is over ${result.baselines[0].name}.\n` +
        table(pointTable(front.filter((point) => shown.has(point) || point === best)), "rrrrrrrl"),
    describeChoice(result) + (best ? `\n${describeSettings(best)}` : ""),
    best && table(traceTable(best, result)),
    verificationNote(result),
    sweepNotes(result).join("\n"),
  );
}
