import type * as z from "zod";
import type { ChoiceKey, KeysOf, Technique } from "../contracts/technique.js";

/** What the types of configurations and results need to know of a technique. It exists only as a type. */
export interface Declares<Schema, Key, Value, Count, Implied> {
  readonly declares?: { schema: Schema; key: Key; value: Value; count: Count; implied: Implied };
}

/** Gives a technique its types: `options` is what `select` returns, or else the values of its keys. */
export function defineTechnique<
  const Name extends string,
  Schema extends z.ZodRawShape = Record<never, never>,
  Options = KeysOf<Schema>,
  const Key extends ChoiceKey | undefined = undefined,
  const Value extends string = Name,
  Count extends string = never,
  const Implied extends object = object,
>(
  technique: Omit<Technique<Schema, NoInfer<Options>>, "select"> & {
    name: Name;
    chosenBy?: Key;
    as?: Value;
    select?(keys: KeysOf<Schema>): Options | false | undefined;
    counters?: Record<Count, unknown>;
    implies?: Implied;
  },
): Technique & Declares<Schema, NoInfer<Key>, NoInfer<Value>, NoInfer<Count>, NoInfer<Implied>> {
  return technique as Technique;
}
