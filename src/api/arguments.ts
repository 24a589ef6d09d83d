import { InputError } from "../common/errors.js";
import { listOf, nearest, quoteValue } from "../common/wording.js";
import { isRecords, type TraceRecords } from "../trace/records.js";

/** A type that an argument or an option must have. Its range is for the function to check. */
export interface Kind<Value = never> {
  /** Completes "must be ...". */
  right: string;
  holds(value: unknown): boolean;
  required?: boolean;
  /** Of the value if it is an object, or of a list's items that are. */
  fields?: Record<string, Kind>;
  /** Never set. It lets the compiler refuse a kind that is narrower than its option's type. */
  takes?: (value: Value) => void;
}

/** The compiler asks for a kind for each option, so the check cannot fall behind the type. */
export type Kinds<Options> = { [Key in keyof Options]-?: Kind<NonNullable<Options[Key]>> };

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !isRecords(value);

export const text: Kind<string> = { right: "a string", holds: (value) => typeof value === "string" };
export const number: Kind<number> = { right: "a number", holds: (value) => typeof value === "number" };
export const truth: Kind<boolean> = { right: "true or false", holds: (value) => typeof value === "boolean" };
export const callback: Kind<CallableFunction> = {
  right: "a function",
  holds: (value) => typeof value === "function",
};
export const signal: Kind<AbortSignal> = {
  right: "an AbortSignal",
  holds: (value) => value instanceof AbortSignal,
};
export const config: Kind<string | object> = {
  right: "a preset's name, a path or a configuration",
  holds: (value) => text.holds(value) || isObject(value),
};

export function list<Item>(item: Kind<Item>): Kind<readonly Item[]> {
  return {
    right: `a list, each item ${item.right}`,
    holds: (value) => Array.isArray(value) && Array.from(value).every(item.holds),
    fields: item.fields,
  };
}

export function oneOrMore<Item>(item: Kind<Item>): Kind<Item | readonly Item[]> {
  return {
    right: `${item.right} or a list of them`,
    holds: (value) => item.holds(value) || list(item).holds(value),
  };
}

/** Its records are checked as they are read. */
export const trace: Kind<string | TraceRecords> = {
  right: "a string or an iterable of records",
  holds: (value) => text.holds(value) || isRecords(value),
};

/** A trace, or an object of these fields. */
export function traceOr<Fields>(right: string, fields: Kinds<Fields>): Kind<string | TraceRecords | Fields> {
  return {
    right,
    holds: (value) => trace.holds(value) || isObject(value),
    fields: fields as Record<string, Kind>,
  };
}

function check(subject: string, { right, holds, fields }: Kind, value: unknown): void {
  if (value === undefined) throw new InputError(`${subject} is missing. It must be ${right}.`);
  const isList = Array.isArray(value) && right.startsWith("a list");
  if (fields)
    for (const item of (isList ? value : [value]).filter(isObject)) checkOptions(subject, fields, item);
  if (holds(value)) return;
  const given = value === null ? "null" : isObject(value) ? "an object" : quoteValue(value);
  throw new InputError(`${subject} must be ${right}${isList ? "" : `, not ${given}`}.`);
}

function checkOptions(name: string, kinds: Record<string, Kind>, options: unknown = {}): void {
  check(`${name}: options`, { right: "an object", holds: isObject }, options);
  const given = options as Record<string, unknown>;
  const known = Object.keys(kinds);
  const unknown = Object.keys(given).find((key) => !known.includes(key) && given[key] !== undefined);
  if (unknown !== undefined) {
    const meant = nearest(unknown, known);
    const hint = meant ? `Did you mean ${meant}?` : `Its options are ${listOf(known.sort(), "and")}.`;
    throw new InputError(`${name} has no option ${quoteValue(unknown)}. ${hint}`);
  }
  for (const [key, kind] of Object.entries(kinds))
    if (given[key] !== undefined || kind.required) check(`${name}: the option ${key}`, kind, given[key]);
}

type Last<Words extends unknown[]> = Required<Words> extends [...unknown[], infer Options] ? Options : never;

/** The same function, which first refuses what only a compiler would otherwise catch. Its options come last. */
export function checked<Call extends (...words: never[]) => Promise<unknown>>(
  name: string,
  call: Call,
  operands: Record<string, Kind>,
  options: Kinds<Last<Parameters<Call>>>,
): Call {
  const expected = Object.entries(operands);
  const guarded = async (...words: never[]): Promise<unknown> => {
    for (const [index, [operand, kind]] of expected.entries())
      check(`${name}: ${operand}`, kind, words[index]);
    checkOptions(name, options as Record<string, Kind>, words[expected.length]);
    return call(...words);
  };
  return Object.defineProperty(guarded, "name", { value: name }) as Call;
}
