import * as z from "zod";
import type { ListFor, Technique } from "../../contracts/technique.js";

/** What a key holds if it is not given. */
export function usualValue(field: z.core.$ZodType): unknown {
  return z.safeParse(field, undefined).data;
}

/** A technique's own keys out of some values, with the defaults of those that are not there. */
export function keysFrom({ schema = {} }: Technique, values: object): Record<string, unknown> {
  const given = values as Record<string, unknown>;
  return Object.fromEntries(
    Object.entries(schema).map(([key, field]) => [key, given[key] ?? usualValue(field)]),
  );
}

/** A technique's options if it is on, given the values of the keys among which its own stand. */
export function optionsFrom(technique: Technique, values: object): unknown {
  const keys = keysFrom(technique, values);
  return technique.select ? technique.select(keys) : keys;
}

export function listFor<Item>(list: ListFor<unknown, Item> | undefined, options: unknown): Item[] {
  return (typeof list === "function" ? list(options) : (list ?? [])).filter(
    (item): item is Item => item !== false,
  );
}
