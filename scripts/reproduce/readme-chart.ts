import { presets } from "../../src/config/presets.js";
import { ratioBars } from "../../src/report/html/charts/bars.js";
import { palette } from "../../src/report/html/charts/draw.js";
import { geomean, heldOut, hpEnergy, ratios, searched } from "./figures.js";
import type { Lab } from "./lab.js";
import { hundredths } from "./markdown.js";
import { isHeldOut, programs } from "./suite.js";

/** The energy of the headline presets on each whole trace, as an SVG file. */
export async function readmeChart(lab: Lab): Promise<string | undefined> {
  const series = [];
  for (const name of ["l2-vsl", "l2-best"].filter((preset) => preset in presets)) {
    const pairs = await lab.againstPlain(name, { window: "whole" });
    const halves = [searched(pairs), heldOut(pairs)].map((half) => ratios(half, hpEnergy));
    const values = halves.flatMap((half) => [...half, geomean(half)]);
    series.push({ name, values, color: palette[series.length] as string });
  }
  if (series.length === 0) return undefined;
  const rows = [
    ...programs.filter((program) => !isHeldOut(program)),
    "searched: geometric mean",
    ...programs.filter(isHeldOut),
    "held out: geometric mean",
  ];
  const title = "Energy over that of l2-plain";
  return `${ratioBars({ title, axisName: title, rows, series, format: hundredths })}\n`;
}
