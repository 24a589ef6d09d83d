import { compare } from "../../src/api/compare.js";
import { presets } from "../../src/config/presets.js";
import { ratioChart } from "../../src/report/html/sections/ratios.js";
import { l2Traces } from "./figures.js";
import type { Lab } from "./lab.js";

/** The first chart of `compare --html`, as an SVG file. Its caches have the same banks, and so one baseline. */
export async function readmeChart({ limit }: Lab): Promise<string | undefined> {
  const others = ["l2-nod", "l2-vsl", "l2-steered"].filter((preset) => preset in presets);
  if (others.length === 0) return undefined;
  const comparison = await compare(["l2-plain", ...others], l2Traces, { limit });
  return `${ratioChart(comparison, "energy")}\n`;
}
