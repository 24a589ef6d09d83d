import { stringify } from "yaml";
import { formatBytes } from "../config/bytes.js";
import type { ResolvedConfig } from "../config/types.js";
import { describeCache } from "./describe.js";

/** A configuration with every key spelt out, ready to save and edit. */
export function configAsYaml(config: ResolvedConfig): string {
  return `# ${describeCache(config)}\n${stringify({ ...config, size: formatBytes(config.size) }).trimEnd()}`;
}
