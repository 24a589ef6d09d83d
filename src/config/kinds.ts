import type { Problem } from "./fields.js";
import { listOf } from "./wording.js";

/** For each value of a section's `kind`, the keys that it takes, with their defaults. */
type Kinds = Record<string, Record<string, unknown>>;

/** A section with its defaults filled in: its kind tells which keys it has. */
export type OfKind<Written, Table extends Kinds> = {
  [Kind in keyof Table]: { kind: Kind } & {
    [Key in keyof Table[Kind] & keyof Written]: Table[Kind][Key] extends undefined
      ? Written[Key]
      : NonNullable<Written[Key]>;
  };
}[keyof Table];

/** Fills in the kind's defaults. Another kind's key is dropped if it has its default, and else left for `strayKeys`. */
export function withDefaults<Written extends { kind: keyof Table }, Table extends Kinds>(
  written: Written,
  table: Table,
): OfKind<Written, Table> {
  const own = table[written.kind];
  const given = Object.entries(written).filter(
    ([key, value]) =>
      value !== undefined && (key in own || !Object.values(table).some((keys) => keys[key] === value)),
  );
  const defaults = Object.entries(own).filter(([, value]) => value !== undefined);
  return Object.fromEntries([["kind", written.kind], ...defaults, ...given]) as OfKind<Written, Table>;
}

export function* strayKeys(name: string, section: { kind: string }, table: Kinds): Iterable<Problem> {
  for (const key of Object.keys(section)) {
    if (key === "kind" || key in table[section.kind]) continue;
    const owners = Object.keys(table).filter((kind) => key in table[kind]);
    yield {
      key: `${name}.${key}`,
      reason: `has no effect when ${name}.kind is ${section.kind}. It belongs to ${listOf(owners, "and")}.`,
    };
  }
}
