import type { ActiveTechnique, InstalledTechnique } from "../../contracts/technique.js";
import { capabilityOrder } from "./capabilities.js";
import { choiceValue, sectionOf, valueAt } from "./choices.js";
import { defaultTechniques, type Installed } from "./installed.js";
import { keysFrom, listFor, optionsFrom } from "./options.js";

type Origin = Pick<ActiveTechnique, "key" | "setting">;

function withBases(
  one: InstalledTechnique,
  options: unknown,
  origin: Origin,
  all: Installed,
): ActiveTechnique {
  const { provides, buildsOn = {} } = one.technique;
  const bases = Object.entries(buildsOn).map(([name, optionsOf]) => {
    const base = all.find(({ technique }) => technique.name === name) as InstalledTechnique;
    return withBases(base, { ...keysFrom(base.technique, {}), ...optionsOf(options) }, origin, all);
  });
  const provided = new Set([...listFor(provides, options), ...bases.flatMap((base) => base.provides)]);
  return { ...one, ...origin, options, provides: [...provided], bases };
}

/** A technique as these values of its keys make it, unless they leave it off. */
export function activateWith(one: InstalledTechnique, values: object, all: Installed): ActiveTechnique[] {
  const { technique } = one;
  const { chosenBy, schema = {}, name } = technique;
  const options = optionsFrom(technique, values);
  const key = chosenBy ?? Object.keys(schema)[0] ?? name;
  const setting = chosenBy ? `${key} ${choiceValue(technique)}` : key;
  return options ? [withBases(one, options, { key, setting }, all)] : [];
}

function ifOn(one: InstalledTechnique, config: object, all: Installed): ActiveTechnique[] {
  const { chosenBy } = one.technique;
  if (chosenBy && valueAt(config, chosenBy) !== choiceValue(one.technique)) return [];
  const section = sectionOf(chosenBy);
  return activateWith(one, section ? (valueAt(config, section) as object) : config, all);
}

/** The techniques that a configuration turns on, and the defaults that they leave, in the order of their jobs. */
export function activate(config: object, all: Installed): ActiveTechnique[] {
  const on = all.flatMap((one) => ifOn(one, config, all));
  const isReplaced = (one: ActiveTechnique): boolean =>
    defaultTechniques.includes(one.technique) &&
    on.some((other) => other !== one && other.provides.includes(one.provides[0]));
  return on.filter((one) => !isReplaced(one)).sort((a, b) => capabilityOrder(a) - capabilityOrder(b));
}

/** A technique and all that it builds on, bases first. */
export function withItsBases(one: ActiveTechnique): ActiveTechnique[] {
  return [...one.bases.flatMap(withItsBases), one];
}
