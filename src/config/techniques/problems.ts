import { listOf } from "../../common/wording.js";
import type { Problem } from "../../contracts/config.js";
import type { Geometry } from "../../contracts/design.js";
import type { ActiveTechnique, Constraint } from "../../contracts/technique.js";
import { activateWith, withItsBases } from "./activate.js";
import { jobOf } from "./capabilities.js";
import { choiceKeys, choiceValue, sectionOf, valueAt } from "./choices.js";
import { defaultTechniques, type Installed } from "./installed.js";
import { listFor } from "./options.js";

/** A key that belongs to techniques that are not chosen, and a value that only one of those can give. */
function* strays(config: object, active: readonly ActiveTechnique[], all: Installed): Iterable<Problem> {
  const techniques = all.map(({ technique }) => technique);
  for (const choice of choiceKeys) {
    const value = valueAt(config, choice);
    const candidates = techniques.filter(({ chosenBy }) => chosenBy === choice);
    const chosen = candidates.find((technique) => choiceValue(technique) === value);
    const section = sectionOf(choice);
    for (const name of Object.keys((section ? valueAt(config, section) : config) ?? {})) {
      const owners = candidates.filter(({ schema = {} }) => name in schema);
      if (owners.length === 0 || (chosen && owners.includes(chosen))) continue;
      yield {
        key: section ? `${section}.${name}` : name,
        reason: `has no effect when ${choice} is ${value}. It belongs to ${listOf(owners.map(choiceValue), "and")}.`,
      };
    }
    const giver = techniques.find(({ implies }) => value !== undefined && implies?.[choice] === value);
    if (giver && !active.some(({ technique }) => technique === giver))
      yield { key: choice, reason: `${value} comes only with ${giver.chosenBy} ${choiceValue(giver)}.` };
  }
}

function* clashes(active: readonly ActiveTechnique[]): Iterable<Problem> {
  for (const [place, one] of active.entries()) {
    for (const other of active.slice(0, place)) {
      const shared = one.provides.find((capability) => other.provides.includes(capability));
      if (shared === undefined) continue;
      yield {
        key: one.key,
        reason: `${one.setting.slice(one.key.length + 1) || "it"} and ${other.setting} would both ${jobOf(shared)}. Keep one of them.`,
      };
    }
  }
}

function unmet({ what, because }: Constraint, all: Installed): string {
  const providers = all
    .flatMap((one) => activateWith(one, {}, all))
    .filter(({ provides }) => provides.includes(what))
    .map(({ setting }) => setting);
  const advice = providers.length > 0 ? ` Use ${listOf(providers, "or")}.` : "";
  return `${because}, so something has to ${jobOf(what)}.${advice}`;
}

function* constraints(
  owner: ActiveTechnique,
  active: readonly ActiveTechnique[],
  all: Installed,
): Iterable<Problem> {
  const providerOf = ({ what }: Constraint): ActiveTechnique | undefined =>
    active.find(({ provides }) => provides.includes(what));
  for (const { technique, options, key } of withItsBases(owner)) {
    for (const required of listFor(technique.requires, options)) {
      if (!providerOf(required)) yield { key: required.key ?? key, reason: unmet(required, all) };
    }
    for (const excluded of listFor(technique.excludes, options)) {
      const rival = providerOf(excluded);
      if (!rival || rival === owner || defaultTechniques.includes(rival.technique)) continue;
      yield {
        key: excluded.key ?? key,
        reason: `${excluded.because}, and ${rival.setting} would ${jobOf(excluded.what)}. Keep one of them.`,
      };
    }
  }
}

/** What is wrong with the techniques of a cache: first between them, and then in each. */
export function* techniqueProblems(
  cache: Geometry,
  active: readonly ActiveTechnique[],
  all: Installed,
): Iterable<Problem> {
  yield* clashes(active);
  yield* strays(cache.config, active, all);
  for (const one of active) yield* constraints(one, active, all);
  for (const { technique, options } of active.flatMap((one) => withItsBases(one).reverse()))
    yield* technique.check?.(options, cache) ?? [];
}
