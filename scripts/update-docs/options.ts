import { presets } from "../../src/config/presets.js";
import { resolveConfig } from "../../src/config/resolve.js";
import type { ResolvedConfig } from "../../src/config/types.js";
import type { Keys } from "../../src/contracts/samples.js";
import { examplesOf } from "../../src/samples/fixed.js";

export const options = examplesOf();

/** `l1-plain` with these keys. */
export function plainWith(...keys: Keys[]): ResolvedConfig {
  return resolveConfig(Object.assign({}, presets["l1-plain"], ...keys));
}
