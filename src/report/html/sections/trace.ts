import { listOf } from "../../../common/wording.js";
import { deriveDesign } from "../../../config/design.js";
import type { Timeline } from "../../../result/comparison.js";
import { differs, isCosimResult } from "../../../result/cosim-result.js";
import { figureTable } from "../../comparison.js";
import { describeTrace } from "../../describe.js";
import { columns, figure, table, warning } from "../blocks.js";
import { extentOf, timelineChart } from "../charts/timeline.js";
import type { Html } from "../markup.js";
import type { Section } from "../page.js";
import { arrayChart, energyChart, type LabelledResult, trafficChart } from "./run-charts.js";

export interface TimedResult extends LabelledResult {
  timeline: Timeline;
}

function timelines(runs: readonly TimedResult[]): Html[] {
  const courses = runs.map(({ label, result: { config }, timeline }) => {
    // A report runs no plug-in, so of such a cache it knows only the modes that were used.
    const known = config.plugins ? timeline.map(({ mode }) => mode) : [deriveDesign(config).traits.modes];
    const modes = Math.max(1, ...known);
    const title = `${label}: ${modes > 1 ? "miss rate and mode" : "miss rate"} over time`;
    return { title, timeline, clockMHz: config.system.clockMHz, modes };
  });
  const extent = extentOf(courses);
  const source = isCosimResult(runs[0].result) ? " From the golden model, with no stalls." : "";
  return courses.map((course) => {
    const caption =
      course.modes > 1
        ? "More sets sleep in a higher mode. Samples miss brief changes."
        : "The share of accesses that the cache could not answer.";
    return figure(course.title, caption + source, timelineChart(course, extent));
  });
}

/** Every design on one trace. `groups` are the arrays that are charted by name. */
export function traceSection(runs: readonly TimedResult[], groups: readonly string[]): Section {
  const whole = runs.filter(({ result }) => !differs(result));
  const broken = runs.filter(({ result }) => differs(result)).map(({ label }) => label);
  return {
    title: runs[0].result.trace.name,
    lead: whole.length > 0 ? `${describeTrace(whole[0].result)}.` : "",
    body: [
      broken.length > 0 &&
        warning(`RTL and golden model DIFFER for ${listOf(broken, "and")}, so figures are missing.`),
      table(figureTable(runs)),
      whole.length > 0 &&
        columns(
          figure("Energy", "Leakage grows with time, and dynamic energy with work.", energyChart(whole)),
          figure("Memory traffic", "Transfers on the memory port.", trafficChart(whole)),
          figure(
            "Leakage by array",
            "The banks and ways of an SRAM go together.",
            arrayChart(whole, "leakagePj", groups),
          ),
          figure(
            "Dynamic energy by array",
            "Reads, writes and wakes.",
            arrayChart(whole, "dynamicPj", groups),
          ),
          timelines(whole),
        ),
    ],
  };
}
