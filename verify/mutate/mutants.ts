import { createHash } from "node:crypto";
import { type Subject, verilogFiles } from "../subject.js";
import { type Mutation, mutationsOf } from "./operators.js";

/** Names a mutant by its text, so that edits elsewhere in the module leave the name alone. */
export interface MutantName {
  module: string;
  from: string;
  to: string;
}

/** One change to one line, with every configuration that emits that line. */
export interface Mutant extends MutantName {
  kind: Mutation["kind"];
  sites: { subject: Subject; file: string; mutation: Mutation }[];
}

export function keyOf({ module, from, to }: MutantName): string {
  return JSON.stringify([module, from, to]);
}

/** A line of a template is the same line whatever sizes it is given. */
function withoutWidths(line: string): string {
  return line
    .replace(/(?<=^(?:wire|localparam) )\[[^\]]*\] /, "")
    .replace(/\d+(?='[dh]|\{|\*)|(?<=\+: )\d+/g, "N")
    .replace(/ +/g, " ");
}

export function mutantsOf(subjects: Subject[]): Mutant[] {
  const mutants = new Map<string, Mutant>();
  for (const subject of subjects) {
    for (const file of verilogFiles(subject)) {
      const module = file.slice(subject.design.config.name.length + 1, -".v".length) || "top";
      const seen = new Map<string, number>();
      for (const mutation of mutationsOf(subject.files.get(file) as string)) {
        const { kind } = mutation;
        const [from, to] = [mutation.from, mutation.to].map(withoutWidths);
        // Equal lines of one module are different mutants, or the death of one would hide the other.
        const copy = (seen.get(from + to) ?? 0) + 1;
        seen.set(from + to, copy);
        const name = { module, from: copy > 1 ? `${from} // copy ${copy}` : from, to };
        const mutant = mutants.get(keyOf(name)) ?? { ...name, kind, sites: [] };
        mutant.sites.push({ subject, file, mutation });
        mutants.set(keyOf(name), mutant);
      }
    }
  }
  return [...mutants.values()];
}

/**
 * A seeded sample, which starts with one mutant of each module and is uniform after that.
 * Mutants are ranked by a hash of their text, so a change to the Verilog keeps most of the sample.
 */
export function sample(mutants: Mutant[], count: number, seed: number): Mutant[] {
  const ranked = mutants
    .map((mutant) => ({
      mutant,
      rank: createHash("sha256")
        .update(`${seed}${keyOf(mutant)}`)
        .digest(),
    }))
    .sort((a, b) => a.rank.compare(b.rank))
    .map(({ mutant }) => mutant);
  const firsts = ranked.filter((mutant) => ranked.find(({ module }) => module === mutant.module) === mutant);
  return [...new Set([...firsts, ...ranked])].slice(0, count);
}
