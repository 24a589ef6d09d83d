import type { Port } from "../hardware/module.js";
import { rangeOf } from "./layout.js";

/** The ports of a module as a Markdown table. */
export function portTable(ports: Record<string, Port>): string {
  const rows = Object.entries(ports).map(
    ([name, port]) => `| \`${name}\` | ${port.direction} | ${rangeOf(port)} | ${port.summary} |`,
  );
  return ["| Port | Direction | Bits | Meaning |", "| --- | --- | --- | --- |", ...rows].join("\n");
}
