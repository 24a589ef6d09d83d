import { Profiler } from "../../golden/profile.js";
import type { Design } from "../config/design.js";
import { priceArrays } from "../power/energy.js";
import type { Technology } from "../power/technology.js";
import type { Activity } from "../result/activity.js";
import { Batch, Op } from "../trace/batch.js";
import { LOOKUP_MODES } from "../trace/lookup-modes.js";
import { type Trace, withNotes } from "../trace/trace.js";
import type { Regions, Span } from "./regions.js";
import { pcOf, Replay, type Warn } from "./replay.js";

/** `parallel` is the first. Costs are listed in this order. */
export const MODES = [...LOOKUP_MODES.values()];

export interface Cost {
  cycles: number;
  energyPj: number;
}

export interface RegionCosts {
  region: Span;
  /** Times that the program came to it from another. */
  visits: number;
  accesses: number;
  byMode: Cost[];
}

export function isSwitch(op: number): boolean {
  return op === Op.Push || op === Op.Pop;
}

/** The region that this record runs in, if it says. Any other stays in the region of the record before. */
export function regionAt(regions: Regions, batch: Batch, index: number): Span | undefined {
  const pc = batch.op[index] <= Op.Fetch ? pcOf(batch, index) : 0;
  return pc === 0 ? undefined : regions.of(pc);
}

function playAlone(model: Profiler, ops: readonly Op[], mode = 0): Activity {
  const batch = new Batch(ops.length);
  for (const op of ops) batch.add(op, 0, 0, op === Op.Push ? mode : 1);
  model.play(batch, 0, batch.count);
  return model.lap();
}

function price({ cycles, arrays }: Activity, design: Design, technology: Technology): Cost {
  return { cycles, energyPj: priceArrays(arrays, technology, design.config.system).energy.totalPj };
}

/** What a push and its pop add to a run of hits. */
export function switchCost(design: Design, technology: Technology): Cost {
  const { Read, Push, Pop } = Op;
  const [plain, switching] = [
    [Read, Read],
    [Push, Read, Pop, Read],
  ].map((ops) => {
    const model = new Profiler(design);
    playAlone(model, [Read, Read]);
    return price(playAlone(model, ops), design, technology);
  });
  return { cycles: switching.cycles - plain.cycles, energyPj: switching.energyPj - plain.energyPj };
}

/** Adds all that pricing reads. */
function accumulate(total: Activity, lap: Activity): void {
  total.cycles += lap.cycles;
  total.counts.accesses += lap.counts.accesses;
  for (let index = 0; index < lap.arrays.length; index++) {
    const sum = total.arrays[index];
    const more = lap.arrays[index];
    sum.reads += more.reads;
    sum.writes += more.writes;
    sum.bitsWritten += more.bitsWritten;
    sum.wakes += more.wakes;
    sum.awakeRowCycles += more.awakeRowCycles;
    sum.sleepRowCycles += more.sleepRowCycles;
    sum.offRowCycles += more.offRowCycles;
  }
}

/** Runs the trace in every mode side by side, and charges each stretch of it to its region. */
export async function measureModes(
  { design, technology }: { design: Design; technology: Technology },
  trace: Trace,
  regions: Regions,
  warn: Warn,
): Promise<RegionCosts[]> {
  const replays = MODES.map((mode, index) => {
    const replay = new Replay(design, trace, index === 0 ? warn : undefined);
    playAlone(replay.model, [Op.Push], mode);
    return replay;
  });
  const totals = new Map<Span, { visits: number; byMode: Activity[] }>();
  let current: Span | undefined;

  function endVisit(region: Span): void {
    const laps = replays.map(({ model }) => model.lap());
    const total = totals.get(region);
    if (total) for (const [index, lap] of laps.entries()) accumulate(total.byMode[index], lap);
    totals.set(region, { visits: (total?.visits ?? 0) + 1, byMode: total?.byMode ?? laps });
  }

  for await (const batch of withNotes(trace, warn)) {
    let start = 0;
    const playUpTo = (end: number): void => {
      for (const replay of replays) replay.play(batch, start, end);
      start = end;
    };
    for (let index = 0; index < batch.count; index++) {
      if (isSwitch(batch.op[index])) {
        playUpTo(index);
        start++;
      }
      const region = regionAt(regions, batch, index) ?? current;
      if (current && region !== current) {
        playUpTo(index);
        endVisit(current);
      }
      current = region;
    }
    playUpTo(batch.count);
  }
  if (current) endVisit(current);

  return [...totals].map(([region, { visits, byMode }]) => ({
    region,
    visits,
    accesses: byMode[0].counts.accesses,
    byMode: byMode.map((activity) => price(activity, design, technology)),
  }));
}
