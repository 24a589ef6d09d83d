import type { z } from "zod";
import { InputError } from "../errors.js";
import { explain } from "./explain.js";
import type { Problem } from "./fields.js";
import { configSchema, type ResolvedConfig, rules } from "./schema.js";
import { versionProblems } from "./sections/identity.js";
import { quoteValue } from "./wording.js";

/** Says where a dotted key was written, such as "cache.yaml:3". */
export type Locate = (key: string) => string | undefined;

export function isSection(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Checks each key by itself. `$schema` is for editors, and is dropped. */
export function parseKeys(input: unknown): z.ZodSafeParseResult<ResolvedConfig> {
  const { $schema: _, ...keys } = input as Record<string, unknown>;
  // Compiling the schema costs more than the one use of it saves.
  return configSchema.safeParse(keys, { jitless: true });
}

/** Checks a configuration and fills in its defaults. */
export function resolveConfig(input: unknown, locate?: Locate): ResolvedConfig {
  const refuse = ({ key, reason }: Problem): never => {
    throw new InputError([locate?.(key), key, reason].filter(Boolean).join(": "));
  };
  if (!isSection(input)) {
    const reason = `a configuration must hold the keys size, ways and lineBytes, and this is ${quoteValue(input)}.`;
    return refuse({ key: "", reason });
  }
  for (const problem of versionProblems(input.format)) refuse(problem);
  const parsed = parseKeys(input);
  if (!parsed.success) return refuse(explain(parsed.error, input));
  for (const rule of rules) for (const problem of rule(parsed.data)) refuse(problem);
  return parsed.data;
}
