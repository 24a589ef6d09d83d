import { cornersOf } from "../../src/samples/fixed.js";
import { type Subject, subjectOf } from "../subject.js";

/** The caches that are mutated. A mutant is tried in those that have its line, and those of most modules go first. */
export function mutatedSubjects(): Subject[] {
  return cornersOf()
    .filter(({ also }) => also.includes("mutation"))
    .map(({ name, config }) => subjectOf(name, config))
    .sort((a, b) => b.files.size - a.files.size);
}
