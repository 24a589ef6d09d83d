import { type Coverage, merge } from "./coverage.js";
import type { Outcome } from "./trial.js";

export interface Summary {
  /** A Markdown table. */
  table: string;
  uncovered: string[];
}

export function summarize(outcomes: Outcome[], seed: number, seconds: number): Summary {
  const total = (figure: (outcome: Outcome) => number): string =>
    outcomes.reduce((sum, outcome) => sum + figure(outcome), 0).toLocaleString("en-US");
  const coverage: Coverage = new Map();
  for (const outcome of outcomes) merge(coverage, outcome.coverage);
  const uncovered = [...coverage].flatMap(([line, ran]) => (ran ? [] : [line])).sort();
  const modules = new Set([...coverage.keys()].map((line) => line.split(":")[0]));
  const rows = [
    ["Soak", `Seed ${seed}`],
    ["---", "---"],
    ["Configurations", outcomes.length],
    ["Accesses", total(({ accesses }) => accesses)],
    ["Resets in a miss", total(({ resets }) => resets.miss)],
    ["Resets in a hit that moves its line", total(({ resets }) => resets.move)],
    ["Resets in a command or a reconfiguration", total(({ resets }) => resets.command)],
    ["Differences", total(({ difference }) => (difference ? 1 : 0))],
    [
      "Procedural lines covered",
      `${coverage.size - uncovered.length} of ${coverage.size}, in ${modules.size} modules`,
    ],
    ["Time", `${Math.round(seconds)} s`],
  ];
  return { table: rows.map((row) => `| ${row.join(" | ")} |`).join("\n"), uncovered };
}
