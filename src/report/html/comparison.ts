import { listOf } from "../../common/wording.js";
import type { Comparison, Timeline } from "../../result/comparison.js";
import { isCosimResult } from "../../result/cosim-result.js";
import { labelOf, simulationNote } from "../comparison.js";
import { plural } from "../format.js";
import { page } from "./page.js";
import { assumptionsSection } from "./sections/assumptions.js";
import { ratiosSection } from "./sections/ratios.js";
import { chartedGroups } from "./sections/run-charts.js";
import { traceSection } from "./sections/trace.js";

/** The page of `compare --html`. `timelines` go by trace, and then by design. */
export function comparisonPage(comparison: Comparison, timelines: readonly (readonly Timeline[])[]): string {
  const { designs, notes } = comparison;
  const byTrace = timelines.map((ofTrace, trace) =>
    designs.map((design, index) => ({
      label: labelOf(design, comparison),
      result: design.runs[trace].result,
      timeline: ofTrace[index],
    })),
  );
  const results = byTrace.flat().map(({ result }) => result);
  const simulated = results.filter(isCosimResult);
  const source = simulated.length > 0 ? simulationNote(simulated) : "The figures are from the golden model.";
  const technologies = [...new Set(results.map(({ config }) => config.system.technology))];
  const rivals = designs.filter(({ baseline }, index) => baseline !== index).map(({ name }) => name);
  const groups = chartedGroups(byTrace.flat());
  return page(
    `${rivals.length > 3 ? `${rivals.length} caches` : listOf(rivals, "and")} against ${designs[0].name}`,
    `${plural(byTrace.length, "trace")}, priced in ${listOf(technologies, "and")}. ${source}`,
    [
      ratiosSection(comparison),
      ...byTrace.map((runs) => traceSection(runs, groups)),
      assumptionsSection(byTrace[0], notes),
    ],
  );
}
