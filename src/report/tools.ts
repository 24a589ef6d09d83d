import type { ToolReport } from "../api/doctor.js";
import { paragraphs, table } from "./format.js";

export function reportTools({ ready, node, tools }: ToolReport): string {
  const rows = tools.map(({ name, version, neededFor }) => [name, version ?? "missing", `for ${neededFor}`]);
  const installs = new Set(
    tools.filter(({ version }) => version === null).map(({ install }) => `  ${install}`),
  );
  return paragraphs(
    table([["node", node], ...rows], "lll"),
    ready
      ? "Every tool is there."
      : ["The other commands work without these. To install what is missing:", ...installs].join("\n"),
  );
}
