import type * as z from "zod";
import type { ProfileSummary, Profiling } from "../contracts/profile.js";
import type { ChoiceKey, KeysOf, Technique } from "../contracts/technique.js";

/** What the types of configurations and results need to know of a technique. It exists only as a type. */
export interface Declares<Schema, Key, Value, Count, Implied, Summary> {
  readonly declares?: {
    schema: Schema;
    key: Key;
    value: Value;
    count: Count;
    implied: Implied;
    summary: Summary;
  };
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
  Summary extends ProfileSummary = never,
>(
  technique: Omit<Technique<Schema, NoInfer<Options>>, "select" | "profile"> & {
    name: Name;
    chosenBy?: Key;
    as?: Value;
    select?(keys: KeysOf<Schema>): Options | false | undefined;
    counters?: Record<Count, unknown>;
    implies?: Implied;
    profile?(options: NoInfer<Options>): Profiling<Summary> | false;
  },
): Technique &
  Declares<Schema, NoInfer<Key>, NoInfer<Value>, NoInfer<Count>, NoInfer<Implied>, NoInfer<Summary>> {
  return technique as Technique;
}
