import Papa from "papaparse";
import type { Ratios } from "../result/ratios.js";
import { bestPoint, type SweepFileName, type SweepResult, type SweptPoint } from "../result/sweep-result.js";
import { configAsYaml } from "./config-yaml.js";
import { sweepPage } from "./html/sweep.js";
import { describeChoice, formatSetting } from "./sweep.js";

type Row = Record<string, unknown>;

function columns(figures: object, suffix = ""): Row {
  const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  return Object.fromEntries(
    Object.entries(figures).map(([name, value]) => [snakeCase(name) + suffix, value]),
  );
}

function ratioColumns(ratios: Ratios): Row {
  return columns(ratios, "_ratio");
}

/** The first columns of both tables. A key that a point does not set has an empty cell. */
function identity({ id, settings }: Pick<SweptPoint, "id" | "settings">, keys: readonly string[]): Row {
  const cell = (value: unknown): unknown => (typeof value === "object" ? formatSetting(value) : value);
  return { point: id, ...Object.fromEntries(keys.map((key) => [key, cell(settings[key])])) };
}

function csv(rows: readonly Row[]): string {
  const names = new Set<string>();
  for (const row of rows) for (const name of Object.keys(row)) names.add(name);
  if (rows.length === 0) return "";
  // A spreadsheet would run a name such as "=A1".
  return `${Papa.unparse([...rows], { columns: [...names], newline: "\n", escapeFormulae: /^\s*[=+\-@]/ })}\n`;
}

/** Every file that a sweep writes, by name. None says where, when or by which executor it ran. */
export function sweepFiles(result: SweepResult, name: string): Map<string, string> {
  const { points, failed, traces, baselines } = result;
  const keys = [...new Set([...points, ...failed].flatMap(({ settings }) => Object.keys(settings)))];
  const pointRows = points.map((point) => {
    const { ratios, ...means } = point.mean;
    return {
      ...identity(point, keys),
      ...columns(means),
      ...ratioColumns(ratios),
      baseline_banks: baselines[point.baseline].banks,
      on_front: point.onFront,
      best: point.id === result.best,
      failure: "",
    };
  });
  const failedRows = failed.map((point) => ({ ...identity(point, keys), failure: point.reason }));
  const runRows = points.flatMap((point) =>
    point.runs.map(({ cycles, energy, ratios, counts }, at) => ({
      ...identity(point, keys),
      trace: traces[at].name,
      cycles,
      ...columns(energy),
      ...ratioColumns(ratios),
      ...columns(counts),
    })),
  );
  const files = new Map<SweepFileName, string>([
    ["sweep.json", `${JSON.stringify(result)}\n`],
    ["points.csv", csv([...pointRows, ...failedRows])],
    ["runs.csv", csv(runRows)],
    ["report.html", sweepPage(result, name)],
  ]);
  const best = bestPoint(result);
  if (best)
    files.set("best.yaml", `# ${describeChoice(result).replaceAll("\n", " ")}\n${configAsYaml(best)}\n`);
  return files;
}
