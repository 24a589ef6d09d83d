import type { z } from "zod";
import { type Problem, section } from "./fields.js";
import { busKeys, busProblems } from "./sections/buses.js";
import { combinationProblems } from "./sections/combinations.js";
import { geometryKeys, geometryProblems } from "./sections/geometry.js";
import { identityKeys, identityProblems } from "./sections/identity.js";
import { levelsKeys, levelsProblems } from "./sections/levels.js";
import { lookupKeys, lookupProblems } from "./sections/lookup.js";
import { policyKeys, policyProblems } from "./sections/policies.js";
import { resizeKeys, resizeProblems } from "./sections/resize.js";
import { retentionKeys, retentionProblems } from "./sections/retention.js";
import { setBufferKeys, setBufferProblems } from "./sections/set-buffer.js";
import { systemKeys } from "./sections/system.js";

/** Every key by itself. A technique adds its keys here and its rules to `rules`. */
export const configSchema = section({
  ...identityKeys,
  ...geometryKeys,
  ...policyKeys,
  ...setBufferKeys,
  ...levelsKeys,
  ...lookupKeys,
  ...retentionKeys,
  ...resizeKeys,
  ...busKeys,
  ...systemKeys,
}).transform(({ format, name, size, ways, lineBytes, wordBytes = Math.min(8, lineBytes), ...rest }) => {
  for (const key of ["levels", "retention", "resize"] as const) if (!rest[key]) delete rest[key];
  if (rest.lookup.kind === "limited" && rest.replacement === "lru") rest.replacement = "flag";
  return { format, name, size, ways, lineBytes, wordBytes, ...rest };
});

/** What must hold between keys. Only the first problem is reported, so a rule can rely on those before it. */
export const rules: readonly ((config: ResolvedConfig) => Iterable<Problem>)[] = [
  identityProblems,
  geometryProblems,
  combinationProblems,
  lookupProblems,
  policyProblems,
  setBufferProblems,
  levelsProblems,
  retentionProblems,
  resizeProblems,
  busProblems,
];

/** A configuration as a user writes it. */
export type CacheConfig = z.input<typeof configSchema>;
/** A configuration that has been checked, with its defaults filled in. */
export type ResolvedConfig = z.output<typeof configSchema>;
export type LevelsConfig = NonNullable<ResolvedConfig["levels"]>;
export type LookupConfig<Kind = string> = ResolvedConfig["lookup"] & { kind: Kind };
export type RetentionConfig<Kind = string> = NonNullable<ResolvedConfig["retention"]> & { kind: Kind };
export type ResizeConfig<Kind = string> = NonNullable<ResolvedConfig["resize"]> & { kind: Kind };
export type ControllerConfig = Exclude<LevelsConfig["controller"], false>;
