import * as z from "zod";
import { listOf } from "./wording.js";

// The kinds of value that keys take. Each one's error completes "must be ...".

export function wholeNumber(min: number, max: number): z.ZodInt {
  const error = `a whole number from ${min} to ${max}`;
  return z.int({ error }).min(min, { error }).max(max, { error });
}

export function realNumber(min: number, max: number): z.ZodNumber {
  const error = `a number from ${min} to ${max}`;
  return z.number({ error }).min(min, { error }).max(max, { error });
}

export function flag(): z.ZodBoolean {
  return z.boolean({ error: "true or false" });
}

export function oneOf<const Values extends readonly string[]>(
  ...values: Values
): z.ZodEnum<z.core.util.ToEnum<Values[number]>> {
  return z.enum(values, { error: listOf(values, "or") });
}

/** `what` completes "must be", as in "a list of groups". */
export function list<Item extends z.ZodType>(item: Item, what: string): z.ZodArray<Item> {
  return z.array(item, { error: what });
}

export function section<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, { error: `a section with keys such as ${Object.keys(shape)[0]}` });
}

/** A section that `false` switches off. */
export function orFalse<Section extends z.ZodType>(
  keys: Section,
): z.ZodUnion<readonly [Section, z.ZodLiteral<false>]> {
  return z.union([keys, z.literal(false)], { error: "a section of keys ({} takes every default) or false" });
}
