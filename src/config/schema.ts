import type { z } from "zod";
import { type Problem, section } from "./fields.js";
import { geometryKeys, geometryProblems } from "./sections/geometry.js";
import { identityKeys, identityProblems } from "./sections/identity.js";
import { levelsKeys, levelsProblems } from "./sections/levels.js";
import { policyKeys, policyProblems } from "./sections/policies.js";
import { setBufferKeys, setBufferProblems } from "./sections/set-buffer.js";
import { systemKeys } from "./sections/system.js";

/** Every key by itself. A technique adds its keys here and its rules to `rules`. */
export const configSchema = section({
  ...identityKeys,
  ...geometryKeys,
  ...policyKeys,
  ...setBufferKeys,
  ...levelsKeys,
  ...systemKeys,
}).transform(({ format, name, size, ways, lineBytes, wordBytes = Math.min(8, lineBytes), ...rest }) => {
  if (!rest.levels) delete rest.levels;
  return { format, name, size, ways, lineBytes, wordBytes, ...rest };
});

/** What must hold between keys. Only the first problem is reported, so a rule can rely on those before it. */
export const rules: readonly ((config: ResolvedConfig) => Iterable<Problem>)[] = [
  identityProblems,
  geometryProblems,
  policyProblems,
  setBufferProblems,
  levelsProblems,
];

/** A configuration as a user writes it. */
export type CacheConfig = z.input<typeof configSchema>;
/** A configuration that has been checked, with its defaults filled in. */
export type ResolvedConfig = z.output<typeof configSchema>;
export type LevelsConfig = NonNullable<ResolvedConfig["levels"]>;
export type ControllerConfig = Exclude<LevelsConfig["controller"], false>;
