import {
  type CodeRegion,
  lookupModes,
  Op,
  type ProfileContext,
  type Profiling,
  type RecordEditor,
} from "cachesmith/plugin";
import {
  type Cost,
  isSwitch,
  MODES,
  measureModes,
  type RegionCosts,
  regionAt,
  switchCost,
} from "./mode-costs.js";

/** A region may take this many times the cycles that it takes as `parallel`. */
const ALLOWED_TIME = 1.01;
const NAMES = [...lookupModes.keys()];
const SHOWN_REGIONS = 10;

export interface ModeSummary {
  kind: "modes";
  /** The mode that is pushed at the start, and that the pops return to. */
  baseMode: string;
  /** The busiest first. */
  regions: { name: string; mode: string; accesses: number; visits: number }[];
}

/** Modes are given by their place in `MODES`. */
export interface Plan {
  base: number;
  modes: Map<CodeRegion, number>;
  energyPj: number;
}

/** Its energy is infinite if some region has no mode that is quick enough. */
function planAround(base: number, costs: readonly RegionCosts[], pushAndPop: Cost): Plan {
  const plan: Plan = { base, modes: new Map(), energyPj: 0 };
  for (const { region, visits, byMode } of costs) {
    const energies = byMode.map(({ cycles, energyPj }, mode) => {
      const switches = mode === base ? 0 : visits;
      const isQuick = cycles + switches * pushAndPop.cycles <= ALLOWED_TIME * byMode[0].cycles;
      return isQuick ? energyPj + switches * pushAndPop.energyPj : Number.POSITIVE_INFINITY;
    });
    const least = Math.min(...energies);
    plan.modes.set(region, energies.indexOf(least));
    plan.energyPj += least;
  }
  return plan;
}

/** A region that leaves the base mode pays for a push and a pop on every visit, so every base is tried. */
export function choosePlan(costs: readonly RegionCosts[], pushAndPop: Cost): Plan {
  return MODES.map((_, base) => planAround(base, costs, pushAndPop)).reduce((best, plan) =>
    plan.energyPj < best.energyPj ? plan : best,
  );
}

/** Puts the plan's pushes and pops in place of the trace's own. The stack never holds more than two modes. */
function switchesOf(context: ProfileContext, { base, modes }: Plan): RecordEditor {
  let current: number | undefined;
  return (records, index, insert) => {
    if (current === undefined) insert(Op.Push, MODES[base]);
    current ??= base;
    if (isSwitch(records.op[index])) return false;
    const region = regionAt(context, records, index);
    const mode = (region && modes.get(region)) ?? current;
    if (mode !== current && current !== base) insert(Op.Pop);
    if (mode !== current && mode !== base) insert(Op.Push, MODES[mode]);
    current = mode;
    return true;
  };
}

/** Gives each region of code the mode of least energy among those that are quick enough. */
export const profile = (): Profiling<ModeSummary> => ({
  takesSymbols: true,
  async annotate(context) {
    const costs = await measureModes(context);
    if (costs.length === 0) {
      context.refuse(
        `${context.trace} has no fetch and no PC, so it shows no regions of code. Record the program with cachesmith trace record, or add pc=ADDRESS to each read and write.`,
      );
    }
    const plan = choosePlan(costs, switchCost(context));
    const regions = costs
      .map(({ region, byMode: [{ accesses }], visits }) => {
        return { name: region.name, mode: NAMES[plan.modes.get(region) ?? plan.base], accesses, visits };
      })
      .sort((one, other) => other.accesses - one.accesses);
    return {
      records: context.editedPass(switchesOf(context, plan)),
      summary: { kind: "modes", baseMode: NAMES[plan.base], regions },
    };
  },
  report({ regions, baseMode }, { trace, output, formatCount, plural, table }) {
    const others = regions.filter(({ mode }) => mode !== baseMode).length;
    const busiest = regions
      .slice(0, SHOWN_REGIONS)
      .map(({ name, mode, accesses, visits }) => [name, mode, formatCount(accesses), formatCount(visits)]);
    const rest = others ? `, and another for ${formatCount(others)} of them` : " for all";
    const rows = table([["Busiest regions", "Mode", "Accesses", "Visits"], ...busiest], "ll");
    return `Wrote ${trace} to ${output} with modes for ${plural(regions.length, "region")}: ${baseMode}${rest}.\n\n${rows}`;
  },
});
