import * as z from "zod";
import { oneOf, orFalse, section } from "../common/fields.js";
import { listOf } from "../common/wording.js";
import type { ChoiceKey, Technique } from "../contracts/technique.js";
import { geometryKeys } from "./sections/geometry.js";
import { identityKeys } from "./sections/identity.js";
import { overlapKeys } from "./sections/overlap.js";
import { policyKeys } from "./sections/policies.js";
import { systemKeys } from "./sections/system.js";
import { choiceKeys, choices, choiceValue, sectionOf } from "./techniques/choices.js";
import { builtIn, type Installed } from "./techniques/installed.js";
import { usualValue } from "./techniques/options.js";

export const coreKeys = { ...identityKeys, ...geometryKeys, ...policyKeys, ...overlapKeys, ...systemKeys };

type Shape = Record<string, z.ZodType>;
/** Makes one field of a key that these techniques have, of which a choice picks one at most. */
type Join = (key: string, owners: readonly Technique[]) => z.ZodType;

function choiceShape(choice: ChoiceKey, techniques: readonly Technique[], join: Join): Shape {
  const { usual, description, section: about = "" } = choices[choice];
  const candidates = techniques.filter(({ chosenBy }) => chosenBy === choice);
  if (candidates.length === 0) return {};
  const values = oneOf(
    ...candidates.map(choiceValue),
    ...techniques.flatMap(({ implies }) => implies?.[choice] ?? []),
  );
  const field = (usual === undefined ? values : values.default(usual)).describe(description);
  const keys = Object.fromEntries(
    candidates
      .flatMap(({ schema = {} }) => Object.keys(schema))
      .map((key) => [
        key,
        join(
          key,
          candidates.filter(({ schema = {} }) => key in schema),
        ),
      ]),
  );
  const name = sectionOf(choice);
  if (name === undefined) return { [choice]: field, ...keys };
  const whole = section({ kind: field, ...keys });
  return {
    [name]: (usual === undefined ? orFalse(whole).optional() : whole.prefault({ kind: usual })).describe(
      about,
    ),
  };
}

function schemaOf(installed: Installed, join: Join): z.ZodObject<Shape> {
  const techniques = installed.map(({ technique }) => technique);
  const { system, ...first } = coreKeys;
  return section(
    Object.assign(
      first,
      ...techniques.filter(({ chosenBy }) => !chosenBy).map(({ schema }) => schema),
      ...choiceKeys.map((choice) => choiceShape(choice, techniques, join)),
      { system },
    ),
  );
}

/** Checks every key by itself, but for those of chosen techniques, whose meaning depends on the choice. */
export function outerSchema(installed: Installed): z.ZodObject<Shape> {
  return schemaOf(installed, () => z.unknown().optional());
}

function documented(key: string, owners: readonly Technique[]): z.ZodType {
  const fields = owners.map(({ schema = {} }) => schema[key] as z.ZodType);
  const sentences = fields.map((field) => {
    const usual = usualValue(field);
    return `${field.description ?? ""}${usual === undefined ? "" : ` By default ${JSON.stringify(usual).replaceAll('"', "")}.`}`;
  });
  const description = [...new Set(sentences)].map((sentence) => {
    const names = owners.filter((_, place) => sentences[place] === sentence).map(choiceValue);
    return `For ${listOf(names, "and")}: ${sentence.replace(/^./, (first) => first.toLowerCase())}`;
  });
  const bare = fields.map((field) => (field instanceof z.ZodDefault ? (field.unwrap() as z.ZodType) : field));
  const kinds = new Map(bare.map((field) => [JSON.stringify(z.toJSONSchema(field, { io: "input" })), field]));
  return (kinds.size > 1 ? z.union([...kinds.values()]) : bare[0]).optional().describe(description.join(" "));
}

/** Every key with its values and its description, for editors, the manual and advice on a mistyped key. */
export function documentedSchema(installed: Installed = builtIn): z.ZodObject<Shape> {
  return schemaOf(installed, documented);
}
