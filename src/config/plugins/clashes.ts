import { InputError } from "../../common/errors.js";
import { nearest } from "../../common/wording.js";
import { coreCounts } from "../../contracts/activity.js";
import type { InstalledTechnique, Technique } from "../../contracts/technique.js";
import { presetsOf } from "../presets.js";
import { coreKeys } from "../schema.js";
import { choiceKeys, choiceValue, sectionOf } from "../techniques/choices.js";
import { builtIn, type Installed } from "../techniques/installed.js";

const namesIn = (record: object = {}): string[] => Object.keys(record);

function keysOf({ chosenBy, schema }: Technique): string[] {
  const section = sectionOf(chosenBy);
  return namesIn(schema).map((key) => (section ? `${section}.${key}` : key));
}

/** The core keeps these counts, and any technique may add to them. */
function isShared(counter: string): boolean {
  const isDeclared = builtIn.some(({ technique }) => namesIn(technique.counters).includes(counter));
  return isDeclared && (coreCounts as readonly string[]).includes(counter);
}

/** The names that a technique takes, each as a message calls it. */
function claimsOf(technique: Technique): { always: string[]; whenOn: string[] } {
  const { name, chosenBy, presets, counters } = technique;
  return {
    always: [
      `the name ${name}`,
      ...(chosenBy ? [`the value ${choiceValue(technique)} of ${chosenBy}`] : []),
      ...namesIn(presets).map((preset) => `the preset ${preset}`),
    ],
    whenOn: [
      ...keysOf(technique).map((key) => `the key ${key}`),
      ...namesIn(counters).flatMap((counter) => (isShared(counter) ? [] : `the counter ${counter}`)),
    ],
  };
}

const coreClaims = (): string[] => [
  ...[...namesIn(coreKeys), ...choiceKeys, ...choiceKeys.flatMap((key) => sectionOf(key) ?? [])].map(
    (key) => `the key ${key}`,
  ),
  ...coreCounts.map((counter) => `the counter ${counter}`),
  ...namesIn(presetsOf([])).map((preset) => `the preset ${preset}`),
];

function* clashes(one: InstalledTechnique, installed: Installed): Iterable<string> {
  const { always, whenOn } = claimsOf(one.technique);
  for (const claim of [...always, ...whenOn])
    if (coreClaims().includes(claim)) yield `${claim} belongs to the cache itself. Choose another.`;
  for (const { technique, plugin } of installed.slice(0, installed.indexOf(one))) {
    const theirs = Object.values(claimsOf(technique)).flat();
    // One key chooses one technique, so its candidates never meet.
    const areRivals = technique.chosenBy !== undefined && technique.chosenBy === one.technique.chosenBy;
    const owner = plugin
      ? `${technique.name}, in ${plugin.file}`
      : `the built-in technique ${technique.name}`;
    for (const claim of areRivals ? always : [...always, ...whenOn])
      if (theirs.includes(claim)) yield `${claim} is taken by ${owner}. Choose another.`;
  }
}

function* baseProblems(technique: Technique, all: Technique[], above: string[] = []): Iterable<string> {
  const path = [...above, technique.name];
  const names = all.map(({ name }) => name);
  for (const name of namesIn(technique.buildsOn)) {
    const base = all[names.indexOf(name)];
    if (path.includes(name)) yield `buildsOn goes round in a circle: ${[...path, name].join(", ")}.`;
    else if (base) yield* baseProblems(base, all, path);
    else {
      const meant = nearest(name, names);
      yield `${technique.name} builds on ${name}, and there is no such technique. ${meant ? `Did you mean ${meant}?` : "Add its plug-in to the list."}`;
    }
  }
}

/** Refuses a plug-in's technique if it takes a name of an earlier one, or builds on one that is not there. */
export function checkAmong(one: InstalledTechnique, installed: Installed): void {
  const all = installed.map(({ technique }) => technique);
  const [problem] = [...clashes(one, installed), ...baseProblems(one.technique, all)];
  if (problem) throw new InputError(`${one.plugin?.file}: ${problem}`);
}
