import { configSchema, type ResolvedConfig } from "./schema.js";

/** Checks a configuration and fills in its defaults. */
export function resolveConfig(input: unknown): ResolvedConfig {
  return configSchema.parse(input);
}
