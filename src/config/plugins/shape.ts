// A plug-in may be plain JavaScript, so this checks what the compiler checks of a built-in technique.

import * as z from "zod";
import { InputError } from "../../common/errors.js";
import { flag, oneOf } from "../../common/fields.js";
import { listOf, nearest, quoteValue } from "../../common/wording.js";
import type { Technique } from "../../contracts/technique.js";
import { isSection } from "../resolve.js";
import { choiceKeys } from "../techniques/choices.js";

const apiVersion = 1;

const matching = (pattern: RegExp, error: string): z.ZodType => z.string({ error }).regex(pattern, { error });
const holding = (test: (value: unknown) => boolean, error: string): z.ZodType => z.custom(test, { error });
const isFunction = (value: unknown): boolean => typeof value === "function";
const isText = (value: unknown): boolean => typeof value === "string";
const has = (value: unknown, ...texts: string[]): boolean =>
  isSection(value) && texts.every((field) => isText(value[field]));

export const techniqueName = /^[a-z][a-z\d]*(-[a-z\d]+)*$/;

const words = matching(techniqueName, "lower-case words joined by hyphens");
const hook = holding(isFunction, "a function");

function listFor(isItem: (item: unknown) => boolean, items: string): z.ZodType {
  const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isItem);
  return holding(
    (value) => isFunction(value) || isList(value),
    `a list of ${items}, or a function that gives one`,
  );
}

function byName(pattern: RegExp, names: string, value: z.ZodType): z.ZodType {
  return z.record(z.string().regex(pattern), value, {
    error: ({ code }) => (code === "invalid_key" ? `named with ${names}` : "an object"),
  });
}

const byCamelName = (value: z.ZodType): z.ZodType =>
  byName(/^[a-z][a-zA-Z\d]*$/, "letters and digits, as in hitCycles", value);
const byWords = (value: z.ZodType): z.ZodType =>
  byName(/^[a-z][a-z\d-]*$/, "lower-case words and hyphens", value);
const constraints = listFor((item) => has(item, "what", "because"), "{ what, because }");

function isCounter(value: unknown): boolean {
  if (!isSection(value)) return isText(value);
  const { label, event = "none", when = isCounter } = value;
  return isText(label) && /^[a-z]\w*$/.test(String(event)) && isFunction(when);
}

const keys = holding(isSection, "an object of a configuration's keys");
const only = (shape: z.ZodRawShape): z.ZodType =>
  z.strictObject(shape, { error: `an object of ${listOf(Object.keys(shape), "and")}` });
const named = (value: z.ZodType): z.ZodType => z.record(z.string(), value, { error: "an object" }).optional();

const samples = only({
  draws: z.array(hook, { error: "a list of functions" }).optional(),
  corners: named(
    only({
      keys,
      with: named(keys),
      also: z.array(oneOf("verilator", "mutation"), { error: "a list" }).optional(),
      atEveryEdge: flag().optional(),
    }),
  ),
  shows: holding(isText, "the name of a count").optional(),
  examples: named(keys),
});

const fields: Record<Exclude<keyof Technique, "name" | "apiVersion">, z.ZodType> = {
  chosenBy: oneOf(...choiceKeys),
  as: words,
  schema: byCamelName(
    holding(
      (field) => field instanceof z.ZodType && z.safeParse(field, undefined).success,
      "a field that is optional or has a default, such as wholeNumber(1, 8).default(2)",
    ),
  ),
  select: hook,
  implies: z.partialRecord(oneOf(...choiceKeys), words, { error: "an object of choosing keys and values" }),
  presets: byWords(
    z.looseObject(
      { base: oneOf("l1-plain", "l2-plain"), keys: holding(isSection, "an object") },
      { error: "{ base, keys }" },
    ),
  ),
  provides: listFor(isText, "names"),
  requires: constraints,
  excludes: constraints,
  check: hook,
  buildsOn: byWords(hook),
  traits: hook,
  counters: byCamelName(holding(isCounter, "a label, or { label, event, when }")),
  describe: hook,
  model: hook,
  rtl: hook,
  bench: hook,
  profile: hook,
  samples,
};
const shape = z.object(fields).partial().extend({ name: words, apiVersion: z.number() });

function problemOf(value: unknown): string | undefined {
  if (!isSection(value))
    return `exports ${quoteValue(value)}, where it should export what defineTechnique({ ... }) returns.`;
  const version = value.apiVersion;
  if (typeof version === "number" && version > apiVersion)
    return `apiVersion: ${version} needs a later cachesmith; this one has ${apiVersion}. Upgrade cachesmith.`;
  if (version !== apiVersion) return `apiVersion: must be ${apiVersion}, not ${quoteValue(version)}.`;

  const known = Object.keys(shape.shape);
  const unknown = Object.keys(value).find((field) => !known.includes(field));
  if (unknown !== undefined) {
    const meant = nearest(unknown, known);
    return `a technique has no field ${unknown}. ${meant ? `Did you mean ${meant}?` : `It has ${listOf(known, "and")}.`}`;
  }
  const [issue] = shape.safeParse(value, { reportInput: true }).error?.issues ?? [];
  if (!issue)
    return value.rtl && !value.model && !value.buildsOn
      ? "has rtl and no model, which every run needs."
      : undefined;
  const given = ["string", "number"].includes(typeof issue.input) ? `, not ${quoteValue(issue.input)}` : "";
  return `${issue.path.join(".")}: must be ${issue.message}${given}.`;
}

export function checkShape(value: unknown, file: string): Technique {
  const problem = problemOf(value);
  if (problem) throw new InputError(`${file}: ${problem}`);
  return value as Technique;
}
