import type { Profile } from "../api/profile.js";
import { formatCount, formatShare, paragraphs, plural, table } from "./format.js";

const SHOWN_REGIONS = 10;

export function reportProfile(profile: Profile): string {
  const { trace, output } = profile;
  if (profile.kind === "hints") {
    const { phases, matches, accesses } = profile;
    return `Wrote ${trace} to ${output} with hints for ${plural(phases, "phase")}. ${formatShare(matches, accesses)} of its accesses use the hinted way.`;
  }
  if (profile.kind === "successors") {
    const { foreseen, switches } = profile;
    return `Wrote the cache to ${output} with a table of successors. It foresees ${formatCount(foreseen)} of the ${plural(switches, "switch", "switches")} between groups in ${trace}.`;
  }
  const { regions, baseMode } = profile;
  const others = regions.filter(({ mode }) => mode !== baseMode).length;
  const busiest = regions
    .slice(0, SHOWN_REGIONS)
    .map(({ name, mode, accesses, visits }) => [name, mode, formatCount(accesses), formatCount(visits)]);
  return paragraphs(
    `Wrote ${trace} to ${output} with modes for ${plural(regions.length, "region")}: ${baseMode}${others ? `, and another for ${formatCount(others)} of them` : " for all"}.`,
    table([["Busiest regions", "Mode", "Accesses", "Visits"], ...busiest], "ll"),
  );
}
