import { stringify } from "yaml";
import { formatBytes } from "../common/bytes.js";
import type { Labelled } from "../config/labels.js";
import { describeCache } from "./describe.js";

/** A configuration with every key spelt out, ready to save and edit. */
export function configAsYaml(cache: Labelled): string {
  const { config } = cache;
  return `# ${describeCache(cache)}\n${stringify({ ...config, size: formatBytes(config.size) }).trimEnd()}`;
}
