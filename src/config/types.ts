// The types of configurations, which follow from the registry.

import type * as z from "zod";
import type * as defaults from "../defaults.js";
import type * as registry from "../registry.js";
import type { coreKeys } from "./schema.js";

type Everything = typeof registry & typeof defaults;
type Declared = NonNullable<Everything[keyof Everything]["declares"]>;
type ChosenBy<Key> = Extract<Declared, { key: Key }>;

type Intersection<Union> = (Union extends unknown ? (one: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;
type Flat<Type> = { [Key in keyof Type]: Type[Key] };

type Written<Schema> = Schema extends z.ZodRawShape
  ? { [Key in keyof Schema]?: z.input<Schema[Key]> }
  : never;
type Resolved<Schema> = Schema extends z.ZodRawShape
  ? keyof Schema extends never
    ? unknown
    : z.output<z.ZodObject<Schema>>
  : never;

type Values<Key extends string> =
  ChosenBy<Key>["value"] | Extract<Declared["implied"], Record<Key, string>>[Key];
type KeysBeside<Key> = Intersection<Written<ChosenBy<Key>["schema"]>>;
type Kinds<One> = One extends { value: infer Kind; schema: infer Schema }
  ? Flat<{ kind: Kind } & { [Key in keyof Schema]: z.output<Schema[Key]> }>
  : never;
/** The keys of the techniques that need no choosing key. */
type OwnKeys<One = ChosenBy<undefined>> = Intersection<
  One extends { schema: infer Schema } ? { written: Written<Schema>; resolved: Resolved<Schema> } : never
>;

type PlainChoice = "replacement" | "cpuPort" | "memoryPort";
type Core = z.ZodObject<typeof coreKeys>;

/** A configuration as a user writes it. */
export type CacheConfig = Flat<
  z.input<Core> &
    OwnKeys["written"] & { [Key in PlainChoice]?: Values<Key> } & KeysBeside<PlainChoice> & {
      lookup?: Flat<{ kind?: Values<"lookup.kind"> } & KeysBeside<"lookup.kind">>;
      retention?: Flat<{ kind: Values<"retention.kind"> } & KeysBeside<"retention.kind">> | false;
      resize?: Flat<{ kind: Values<"resize.kind"> } & KeysBeside<"resize.kind">> | false;
    }
>;

/** One with techniques from outside, whose keys only they know. */
export type ConfigWithPlugins = z.input<Core> & { plugins: string[]; [key: string]: unknown };

/** A configuration that has been checked, with its defaults filled in. */
export type ResolvedConfig = Flat<
  z.output<Core> & { wordBytes: number } & OwnKeys["resolved"] & { [Key in PlainChoice]: Values<Key> } & {
      lookup: Kinds<ChosenBy<"lookup.kind">>;
      retention?: Kinds<ChosenBy<"retention.kind">>;
      resize?: Kinds<ChosenBy<"resize.kind">>;
    }
>;

/** The counts that the built-in techniques add to a result. */
export type TechniqueCount = Declared["count"];

/** What their profiles say of themselves. */
export type TechniqueProfile = Declared["summary"];
