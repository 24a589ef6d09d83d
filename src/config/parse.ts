import * as z from "zod";
import type { Problem } from "../contracts/config.js";
import type { ChoiceKey, Technique } from "../contracts/technique.js";
import { explain } from "./explain.js";
import { outerSchema } from "./schema.js";
import { activate } from "./techniques/activate.js";
import { choiceKeys, choices, choiceValue, sectionOf, valueAt } from "./techniques/choices.js";
import type { Installed } from "./techniques/installed.js";
import { usualValue } from "./techniques/options.js";
import type { ResolvedConfig } from "./types.js";

type Values = Record<string, unknown>;

const schemas = new WeakMap<Installed | Technique, z.ZodType<Values>>();

/** Compiling a schema costs more than the one use of it saves. */
function parseWith(
  owner: Installed | Technique,
  make: () => z.ZodType<Values>,
  input: unknown,
): z.ZodSafeParseResult<Values> {
  const schema = schemas.get(owner) ?? make();
  schemas.set(owner, schema);
  return schema.safeParse(input, { jitless: true });
}

/**
 * Checks the keys of the chosen technique, and fills in its defaults. Another's key is dropped if it has its
 * default, so that a sweep can vary the choice alone. Otherwise it stays, to be reported.
 */
function settle(choice: ChoiceKey, config: Values, installed: Installed): z.ZodError | undefined {
  const section = sectionOf(choice);
  const values = (section ? config[section] : config) as Values | false | undefined;
  if (!values) return undefined;
  const candidates = installed
    .map(({ technique }) => technique)
    .filter(({ chosenBy }) => chosenBy === choice);
  const chosen = candidates.find((technique) => choiceValue(technique) === valueAt(config, choice));
  const parsed = chosen?.schema && parseWith(chosen, () => z.object(chosen.schema), values);
  if (parsed?.error) {
    for (const { path } of parsed.error.issues) if (section) path.unshift(section);
    return parsed.error;
  }
  for (const [key, field] of candidates.flatMap(({ schema = {} }) => Object.entries(schema))) {
    if (key in values && z.safeParse(field, values[key]).data === usualValue(field)) delete values[key];
  }
  for (const key of Object.keys(chosen?.schema ?? {})) delete values[key];
  Object.assign(values, parsed?.data);
  return undefined;
}

/** Checks each key by itself, and fills in the defaults. `$schema` is for editors, and is dropped. */
export function parseKeys(input: unknown, installed: Installed): { config: ResolvedConfig } | Problem {
  const { $schema: _, ...keys } = input as Values;
  const { data: config, error } = parseWith(installed, () => outerSchema(installed), keys);
  if (error) return explain(error, input, installed);
  for (const choice of choiceKeys) {
    const failure = settle(choice, config, installed);
    if (failure) return explain(failure, input, installed);
    const section = sectionOf(choice);
    if (section && config[section] === false) delete config[section];
  }
  for (const { technique } of activate(config, installed)) {
    for (const [choice, value] of Object.entries(technique.implies ?? {}))
      if (config[choice] === choices[choice as ChoiceKey].usual) config[choice] = value;
  }
  const { format, name, plugins, size, ways, lineBytes, wordBytes, ...rest } = config;
  const ordered = {
    format,
    name,
    plugins,
    size,
    ways,
    lineBytes,
    wordBytes: wordBytes ?? Math.min(8, lineBytes as number),
    ...rest,
  };
  const present = Object.entries(ordered).filter(([, value]) => value !== undefined);
  return { config: Object.fromEntries(present) as ResolvedConfig };
}
