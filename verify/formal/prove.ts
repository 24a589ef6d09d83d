import type { Subject } from "../subject.js";
import type { Row } from "./configurations.js";
import { bounds } from "./harness.js";
import { type ProvedKeys, provedKeys } from "./keys.js";
import { Model } from "./model.js";

type Labels = Record<string, (config: ProvedKeys & { missesInFlight: number }) => unknown>;

const hasDirectory = ({ levels }: ProvedKeys): unknown => levels && levels.directory !== "none";

const overlaps = ({ missesInFlight }: { missesInFlight: number }): boolean => missesInFlight > 1;

/** The assertions of properties.sv, and the caches to which each applies. */
const properties: Labels = {
  read_returns_last_write: () => true,
  flush_saves_last_write: () => true,
  no_line_held_twice: () => true,
  directory_equals_contents: hasDirectory,
  at_most_one_lab_zero: ({ setBuffer }) => setBuffer !== "none",
  nothing_asleep_touched: ({ levels }) => levels,
};

/** Those of covers.sv, likewise. */
const covers: Labels = {
  cover_read_of_a_write: (config) => !overlaps(config),
  cover_two_misses_and_a_write: overlaps,
  cover_secondary_hit: hasDirectory,
  cover_sleep_hit: ({ levels }) => levels,
  cover_two_step_demotion: ({ levels }) => levels && levels.count >= 3,
};

/** How far a row with no depth of its own is searched for its covers. */
const coverDepth = 60;

export interface Finding {
  label: string;
  verdict: string;
  good: boolean;
}

function applying(labels: Labels, { design }: Subject): string[] {
  return Object.keys(labels).filter((label) => labels[label](provedKeys(design.config)));
}

async function byInduction(model: Model, labels: string[]): Promise<Finding[]> {
  const failure = await model.induct();
  if (!failure) return labels.map((label) => ({ label, verdict: "proved", good: true }));
  // Each leans on the others, so none stands once one falls.
  return [
    ...labels.map((label) => ({ label, verdict: "NOT PROVED", good: false })),
    {
      label: "induction",
      verdict: `${failure.assertions.join(", ")} can fail after: ${failure.state}`,
      good: false,
    },
  ];
}

async function bySearch(model: Model, label: string, depth: number): Promise<Finding> {
  const cycle = await model.search(label, depth);
  const good = cycle === undefined;
  return { label, verdict: good ? `bounded to depth ${depth}` : `FAILS in cycle ${cycle}`, good };
}

async function withinBound(model: Model, label: string, cycles: number): Promise<Finding> {
  const good = (await model.searchFromAnywhere(label, cycles + 2)) === undefined;
  return { label, verdict: good ? `proved: at most ${cycles} cycles` : `CAN EXCEED ${cycles} cycles`, good };
}

async function reach(model: Model, label: string, depth: number): Promise<Finding> {
  const cycle = await model.search(label, depth);
  const good = cycle !== undefined;
  return { label, verdict: good ? `reached in cycle ${cycle}` : `NOT REACHED in depth ${depth}`, good };
}

export function prove(subject: Subject, { depth, cover }: Omit<Row, "config">): Promise<Finding[]> {
  return Model.use(subject, async (model) => {
    const labels = applying(properties, subject);
    const findings: Finding[] = [];
    if (depth === undefined) findings.push(...(await byInduction(model, labels)));
    else for (const label of labels) findings.push(await bySearch(model, label, depth));
    if (overlaps(subject.design.config) && depth === undefined && findings.every(({ good }) => good)) {
      for (const [label, cycles] of Object.entries(bounds))
        findings.push(await withinBound(model, label, cycles));
    }
    if (cover || depth !== undefined) {
      for (const label of applying(covers, subject))
        findings.push(await reach(model, label, depth ?? coverDepth));
    }
    return findings;
  });
}
