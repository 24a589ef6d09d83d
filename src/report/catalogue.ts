import type { Catalogue } from "../api/catalogue.js";
import { describeCache } from "./describe.js";
import { paragraphs, table } from "./format.js";

export function reportCatalogue({ presets, traces, technologies }: Catalogue): string {
  return paragraphs(
    `Presets\n${table(
      presets.map(({ name, config }) => [`  ${name}`, describeCache(config)]),
      "ll",
    )}`,
    `Traces\n${table(
      traces.map(({ name, level, summary }) => [`  ${name}`, `for l${level}-*`, summary]),
      "lll",
    )}`,
    `Technologies\n  ${technologies.join("  ")}`,
  );
}
