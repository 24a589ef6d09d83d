import type { Catalogue } from "../../api/catalogue.js";
import { describeCache } from "../../report/describe.js";
import { paragraphs, table } from "../../report/format.js";

export function reportCatalogue({ presets, traces, workloads, technologies }: Catalogue): string {
  const suite = workloads
    .filter(({ level }) => level === 2)
    .map(({ name, summary, heldOut, recorded }) => [
      `  ${name}`,
      [summary, heldOut && "held out", !recorded && "not recorded"].filter(Boolean).join("; "),
    ]);
  return paragraphs(
    `Presets\n${table(
      presets.map(({ name, config }) => [`  ${name}`, describeCache({ config })]),
      "ll",
    )}`,
    `Traces\n${table(
      traces.map(({ name, level, summary }) => [`  ${name}`, `for l${level}-*`, summary]),
      "lll",
    )}`,
    `Workloads, from make workloads. They are for l2-*, and with -l1 after the name for l1-*\n${table(suite, "ll")}`,
    `Technologies\n  ${technologies.join("  ")}`,
  );
}
