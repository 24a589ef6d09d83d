import { compare } from "../../src/api/compare.js";
import { ratioChart } from "../../src/report/html/sections/ratios.js";
import { l2Traces } from "./figures.js";
import type { Lab } from "./lab.js";

/** The first chart of `compare --html`, as an SVG file. Its caches have the same banks, and so one baseline. */
export async function readmeChart({ limit }: Lab): Promise<string> {
  const comparison = await compare(["l2-plain", "l2-nod", "l2-vsl", "l2-steered"], l2Traces, { limit });
  return `${ratioChart(comparison, "energy")}\n`;
}
