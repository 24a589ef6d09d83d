import type { Port } from "../contracts/hardware.js";
import { rangeOf } from "./layout.js";

export const code = (text: string | number): string => `\`${text}\``;

export function markdownTable(
  headings: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): string {
  return [headings, headings.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

export const portHeadings = ["Port", "Direction", "Bits", "Meaning"];

export function portRow([name, port]: [string, Port]): string[] {
  return [code(name), port.direction, rangeOf(port), port.summary];
}

export function portTable(ports: Record<string, Port>): string {
  return markdownTable(portHeadings, Object.entries(ports).map(portRow));
}
