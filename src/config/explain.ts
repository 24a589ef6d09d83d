import * as z from "zod";
import { listOf, nearest, quoteValue } from "../common/wording.js";
import type { Problem } from "../contracts/config.js";
import { documentedSchema } from "./schema.js";
import { builtIn, type Installed } from "./techniques/installed.js";

/** What other cache simulators call our keys. */
const synonyms = new Map([
  ["assoc", "ways"],
  ["associativity", "ways"],
  ["capacity", "size"],
  ["blockSize", "lineBytes"],
  ["lineSize", "lineBytes"],
  ["wordSize", "wordBytes"],
  ["latency", "hitCycles"],
]);

export type KeySchema = z.core.JSONSchema.JSONSchema;

/** Every key of the schema, dotted, with the values that it takes as a JSON Schema. */
export function keySchemas(installed = builtIn): Map<string, KeySchema> {
  const walk = (node: KeySchema, prefix: string): [string, KeySchema][] => [
    ...(node.anyOf ?? []).flatMap((branch) => walk(branch, prefix)),
    ...Object.entries(node.properties ?? {}).flatMap(([name, child]): [string, KeySchema][] =>
      typeof child === "object" ? [[prefix + name, child], ...walk(child, `${prefix}${name}.`)] : [],
    ),
  ];
  return new Map(walk(z.toJSONSchema(documentedSchema(installed), { io: "input" }), ""));
}

export function configKeys(installed = builtIn): string[] {
  return [...keySchemas(installed).keys()];
}

function unknownKey(path: PropertyKey[], name: string, installed: Installed): Problem {
  const prefix = path.map((part) => `${String(part)}.`).join("");
  const key = prefix + name;
  const keys = configKeys(installed);
  if (keys.includes(key))
    return { key, reason: "a dotted key works only with --set. Nest it in its section." };
  const siblings = keys
    .filter((known) => known.startsWith(prefix))
    .map((known) => known.slice(prefix.length))
    .filter((known) => !known.includes("."));
  const sibling = nearest(name, siblings);
  const meant =
    keys.find((known) => known.split(".").at(-1) === name) ??
    (sibling && prefix + sibling) ??
    synonyms.get(nearest(name, [...synonyms.keys()]) ?? "");
  const hint = meant ? `Did you mean ${meant}?` : `The keys here are ${listOf(siblings, "and")}.`;
  return { key, reason: `unknown key. ${hint}` };
}

/** The issues inside a section that may also be `false`, in place of "neither fits". */
function innermost(issue: z.core.$ZodIssue): z.core.$ZodIssue[] {
  const inner = issue.code === "invalid_union" ? (issue.errors[0] ?? []) : [];
  if (!inner.some(({ path, code }) => path.length > 0 || code === "unrecognized_keys")) return [issue];
  return inner.flatMap((child) => innermost({ ...child, path: [...issue.path, ...child.path] }));
}

/** The one issue most worth telling, in plain words. A mistyped key comes before the key that it leaves missing. */
export function explain(error: z.ZodError, input: unknown, installed = builtIn): Problem {
  const issues = error.issues.flatMap(innermost);
  const unknown = issues.find((issue) => issue.code === "unrecognized_keys");
  if (unknown) return unknownKey(unknown.path, unknown.keys[0], installed);
  const [{ path, message, code }] = issues;
  const value = path.reduce<unknown>((node, part) => (node as Record<PropertyKey, unknown>)?.[part], input);
  const reason =
    value === undefined
      ? `is missing. It must be ${message}.`
      : `must be ${message}, not ${quoteValue(value)}.`;
  const quoted =
    code === "invalid_type" && typeof value === "string" && /^(true|false|\d+(\.\d+)?)$/.test(value);
  return { key: path.join("."), reason: quoted ? `${reason} Remove the quotes.` : reason };
}
