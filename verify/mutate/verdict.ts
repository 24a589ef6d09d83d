import { readFileSync } from "node:fs";
import { parse, stringify } from "yaml";
import { z } from "zod";
import { packagePath } from "../../src/common/package.js";
import { keyOf, type Mutant, type MutantName } from "./mutants.js";
import type { Fate } from "./trial.js";

const leastKilledPercent = 95;

const survivor = z.strictObject({
  module: z.string(),
  from: z.string(),
  to: z.string(),
  /** `equivalent`: no use of the cache can tell. `unseen`: one could, but co-simulation does not. */
  kind: z.enum(["equivalent", "unseen"]),
  why: z.string().min(1),
});

type Survivor = z.infer<typeof survivor>;

export function readSurvivors(): Survivor[] {
  return survivor
    .array()
    .parse(parse(readFileSync(packagePath("verify", "mutate", "survivors.yaml"), "utf8")));
}

export interface Outcome {
  mutant: Mutant;
  fate: Fate;
}

export interface Tally {
  compiled: number;
  killed: number;
  equivalent: number;
  unseen: number;
  unexplained: number;
}

function record({ module, from, to }: MutantName): string {
  return stringify([{ module, from, to }], { lineWidth: 0 }).trimEnd();
}

export function tally(outcomes: Outcome[], records: Survivor[]): Tally {
  const kinds = new Map(records.map((name) => [keyOf(name), name.kind]));
  const counts = { compiled: 0, killed: 0, equivalent: 0, unseen: 0, unexplained: 0 };
  for (const { mutant, fate } of outcomes) {
    if (fate === "uncompiled") continue;
    counts.compiled++;
    counts[fate === "killed" ? fate : (kinds.get(keyOf(mutant)) ?? "unexplained")]++;
  }
  return counts;
}

/** Survivors with no record, and records that are no longer true. `all` is every mutant, tried or not. */
export function recordProblems(outcomes: Outcome[], all: Mutant[], records: Survivor[]): string[] {
  const known = new Set(records.map(keyOf));
  const existing = new Set(all.map(keyOf));
  // The records of a technique that has been taken out are of no consequence.
  const modules = new Set(all.map(({ module }) => module));
  return [
    ...outcomes
      .filter(({ mutant, fate }) => fate === "survived" && !known.has(keyOf(mutant)))
      .map(
        ({ mutant }) =>
          `Survives. Strengthen the stimulus, delete the logic, or record why:\n${record(mutant)}`,
      ),
    ...outcomes
      .filter(({ mutant, fate }) => fate !== "survived" && known.has(keyOf(mutant)))
      .map(
        ({ mutant, fate }) => `Recorded as a survivor, but ${fate}. Remove the record:\n${record(mutant)}`,
      ),
    ...records
      .filter((name) => modules.has(name.module) && !existing.has(keyOf(name)))
      .map(
        (name) => `Recorded as a survivor, but no such mutant exists. Update the record:\n${record(name)}`,
      ),
  ];
}

/** Recorded survivors count against the score, so that a record cannot raise it. */
export function scoreProblems({ compiled, killed }: Tally): string[] {
  if (compiled > 0 && 100 * killed >= leastKilledPercent * compiled) return [];
  return [`${killed} of ${compiled} mutants died, and at least ${leastKilledPercent}% must.`];
}
