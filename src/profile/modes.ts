import type { Design } from "../config/design.js";
import { InputError } from "../errors.js";
import type { Technology } from "../power/technology.js";
import { Batch, Op } from "../trace/batch.js";
import { LOOKUP_MODES } from "../trace/lookup-modes.js";
import { HOW_TO_GET_PCS } from "../trace/needs.js";
import { BATCH_RECORDS, checkedGap, type Trace } from "../trace/trace.js";
import {
  type Cost,
  isSwitch,
  MODES,
  measureModes,
  type RegionCosts,
  regionAt,
  switchCost,
} from "./mode-costs.js";
import { Regions, type Span } from "./regions.js";
import type { Reopen, Warn } from "./replay.js";

/** A region may take this many times the cycles that it takes as `parallel`. */
const ALLOWED_TIME = 1.01;
const NAMES = [...LOOKUP_MODES.keys()];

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
  modes: Map<Span, number>;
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

/** The trace with the plan's pushes and pops in place of its own. The stack never holds more than two modes. */
async function* withSwitches(trace: Trace, regions: Regions, { base, modes }: Plan): AsyncIterable<Batch> {
  const output = new Batch(BATCH_RECORDS);
  let current = base;
  let gap = 0;
  const insert = (op: Op, mode: number, line: number): void => {
    output.line[output.add(op, 0, 0, op === Op.Push ? MODES[mode] : 0)] = line;
  };
  insert(Op.Push, base, 1);
  for await (const batch of trace.batches) {
    for (let index = 0; index < batch.count; index++) {
      gap += batch.gap[index];
      if (isSwitch(batch.op[index])) continue;
      const region = regionAt(regions, batch, index);
      const mode = (region && modes.get(region)) ?? current;
      if (mode !== current && current !== base) insert(Op.Pop, current, batch.line[index]);
      if (mode !== current && mode !== base) insert(Op.Push, mode, batch.line[index]);
      current = mode;
      output.gap[output.addCopy(batch, index)] = checkedGap(gap, trace, batch, index);
      gap = 0;
      // The next record may come with a pop and a push.
      if (output.count + 3 <= output.capacity) continue;
      yield output;
      output.count = 0;
    }
  }
  if (output.count > 0) yield output;
}

/** Gives each region of code the mode of least energy among those that are quick enough. */
export async function profileModes(
  cache: { design: Design; technology: Technology },
  open: Reopen,
  functions: readonly Span[],
  warn: Warn,
): Promise<{ batches: AsyncIterable<Batch>; summary: ModeSummary }> {
  const trace = await open();
  const regions = new Regions(functions);
  const costs = await measureModes(cache, trace, regions, warn);
  if (costs.length === 0) {
    throw new InputError(
      `${trace.name} has no fetch and no PC, so it shows no regions of code. ${HOW_TO_GET_PCS}`,
    );
  }
  if (regions.missedFunctions) {
    throw new InputError(
      `No PC of ${trace.name} is in a function of --symbols. List the program that was traced, and link it with -no-pie so that it runs at the listed addresses.`,
    );
  }
  const plan = choosePlan(costs, switchCost(cache.design, cache.technology));
  const chosen = costs
    .map(({ region, accesses, visits }) => {
      return { name: region.name, mode: NAMES[plan.modes.get(region) ?? plan.base], accesses, visits };
    })
    .sort((one, other) => other.accesses - one.accesses);
  return {
    batches: withSwitches(await open(), regions, plan),
    summary: { kind: "modes", baseMode: NAMES[plan.base], regions: chosen },
  };
}
