import type { ToolReport } from "../../api/doctor.js";
import { paragraphs, table } from "../../report/format.js";

export function reportTools({ ready, node, tools, simulators }: ToolReport): string {
  const rows = tools.map(({ name, version, neededFor }) => [name, version ?? "missing", `for ${neededFor}`]);
  const installs = new Set(
    tools.filter(({ version }) => version === null).map(({ install }) => `  ${install}`),
  );
  const trials = simulators.map(({ name, problem }) =>
    problem === null
      ? `cosim --sim ${name} works: a tiny cache was built, and agrees with the golden model.`
      : `cosim --sim ${name} fails on a tiny cache:\n${problem.replace(/^/gm, "  ")}`,
  );
  return paragraphs(
    table([["node", node], ...rows], "lll"),
    trials.join("\n") || undefined,
    ready ? "Every tool is there." : undefined,
    installs.size === 0
      ? undefined
      : ["The other commands work without these. To install what is missing:", ...installs].join("\n"),
  );
}
