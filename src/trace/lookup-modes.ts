const LOOKUPS = ["parallel", "predicted", "partial-tag"];
const WITH_BUFFER = 4;

/** The modes that `push` can set, by name. */
export const LOOKUP_MODES: ReadonlyMap<string, number> = new Map([
  ...LOOKUPS.map((name, mode) => [name, mode] as const),
  ...LOOKUPS.map((name, mode) => [`${name}+buffer`, mode + WITH_BUFFER] as const),
]);

export const LOOKUP_MODE_NAMES: ReadonlyMap<number, string> = new Map(
  [...LOOKUP_MODES].map(([name, mode]) => [mode, name]),
);
