import Handlebars from "handlebars";
import type { Result } from "../../result/result.js";

/** The cache's statistics as a component of McPAT's input. */
export function mcpatXml({ config, counts }: Result): string {
  const stats = {
    read_accesses: counts.reads,
    write_accesses: counts.writes,
    read_misses: counts.readMisses,
    write_misses: counts.writeMisses,
    conflicts: counts.writebacks,
  };
  const name = Handlebars.escapeExpression(config.name);
  return [
    `<component id="system.${name}" name="${name}">`,
    "  <!-- Copy these into the cache's own component. conflicts is the dirty lines written back. -->",
    ...Object.entries(stats).map(([stat, value]) => `  <stat name="${stat}" value="${value}"/>`),
    "</component>",
    "",
  ].join("\n");
}
