import { InputError } from "../common/errors.js";
import { quoteValue } from "../common/wording.js";
import type { Problem } from "../contracts/config.js";
import { excessOf } from "./bounds.js";
import { geometryOf } from "./design.js";
import { parseKeys } from "./parse.js";
import { coreKeys } from "./schema.js";
import { geometryProblems } from "./sections/geometry.js";
import { identityProblems, versionProblems } from "./sections/identity.js";
import { overlapProblems } from "./sections/overlap.js";
import { activate } from "./techniques/activate.js";
import { builtIn, type Installed } from "./techniques/installed.js";
import { techniqueProblems } from "./techniques/problems.js";
import type { ResolvedConfig } from "./types.js";

/** Says where a dotted key was written, such as "cache.yaml:3". */
export type Locate = (key: string) => string | undefined;

export function isSection(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** What must hold between keys. Only the first problem is reported, so a rule can rely on those before it. */
export function* problemsOf(config: ResolvedConfig, installed: Installed): Iterable<Problem> {
  yield* identityProblems(config);
  yield* geometryProblems(config);
  yield* overlapProblems(config);
  yield* techniqueProblems(geometryOf(config), activate(config, installed), installed);
}

/** Checks a configuration and fills in its defaults. */
export function resolveConfig(input: unknown, locate?: Locate, installed = builtIn): ResolvedConfig {
  const refuse = ({ key, reason }: Problem): never => {
    throw new InputError([locate?.(key), key, reason].filter(Boolean).join(": "));
  };
  if (!isSection(input)) {
    const reason = `a configuration must hold the keys size, ways and lineBytes, and this is ${quoteValue(input)}.`;
    return refuse({ key: "", reason });
  }
  const excess = excessOf(input);
  if (excess) refuse(excess);
  for (const problem of versionProblems(input.format)) refuse(problem);
  const parsed = parseKeys(input, installed);
  if (!("config" in parsed)) return refuse(parsed);
  for (const problem of problemsOf(parsed.config, installed)) refuse(problem);
  return parsed.config;
}

/** For a configuration whose plug-ins must not run. Only the core's keys are checked, and the others are kept. */
export function resolveWithoutPlugins(input: unknown, locate?: Locate): ResolvedConfig {
  if (!isSection(input) || input.plugins === undefined) return resolveConfig(input, locate);
  // What busBytes may be is up to the memory port.
  const keys = Object.keys(coreKeys).filter((key) => key !== "busBytes");
  const coreOf = (config: object): object =>
    Object.fromEntries(Object.entries(config).filter(([key]) => keys.includes(key)));
  return { ...input, ...coreOf(resolveConfig(coreOf(input), locate)) } as ResolvedConfig;
}

export function isValidConfig(input: object, installed = builtIn): boolean {
  const parsed = parseKeys(input, installed);
  if (!("config" in parsed)) return false;
  const [problem] = problemsOf(parsed.config, installed);
  return problem === undefined;
}
