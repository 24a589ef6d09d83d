import {
  type CodeRegion,
  lookupModes,
  Op,
  type ProfileContext,
  pcOf,
  type Records,
  type RunCost,
} from "cachesmith/plugin";

/** `parallel` is the first. Costs are listed in this order. */
export const MODES = [...lookupModes.values()];

export type Cost = Pick<RunCost, "cycles" | "energyPj">;

export interface RegionCosts {
  region: CodeRegion;
  /** Times that the program came to it from another. */
  visits: number;
  byMode: RunCost[];
}

export function isSwitch(op: number): boolean {
  return op === Op.Push || op === Op.Pop;
}

/** The region that this record runs in, if it says. Any other stays in the region of the record before. */
export function regionAt(context: ProfileContext, records: Records, index: number): CodeRegion | undefined {
  const pc = records.op[index] <= Op.Fetch ? pcOf(records, index) : 0;
  return pc === 0 ? undefined : context.regionOf(pc);
}

/** What a push and its pop add to a run of hits. */
export function switchCost(context: ProfileContext): Cost {
  const { Read, Push, Pop } = Op;
  const [plain, switching] = [
    [Read, Read],
    [Push, Read, Pop, Read],
  ].map((ops) => {
    const replay = context.replay();
    for (const op of [Read, Read]) replay.insert(op);
    replay.charge("warm-up");
    for (const op of ops) replay.insert(op);
    replay.charge("hits");
    return replay.costOf("hits");
  });
  return { cycles: switching.cycles - plain.cycles, energyPj: switching.energyPj - plain.energyPj };
}

/** Runs the trace in every mode side by side, and charges each stretch of it to its region. */
export async function measureModes(context: ProfileContext): Promise<RegionCosts[]> {
  const replays = MODES.map((mode) => {
    const replay = context.replay();
    replay.insert(Op.Push, mode);
    replay.charge("set-up");
    return replay;
  });
  const visits = new Map<CodeRegion, number>();
  let current: CodeRegion | undefined;

  function endVisit(region: CodeRegion): void {
    for (const replay of replays) replay.charge(region);
    visits.set(region, (visits.get(region) ?? 0) + 1);
  }

  for await (const records of context.pass()) {
    let start = 0;
    const playUpTo = (end: number): void => {
      for (const replay of replays) replay.play(records, start, end);
      start = end;
    };
    for (let index = 0; index < records.count; index++) {
      if (isSwitch(records.op[index])) {
        playUpTo(index);
        start++;
      }
      const region = regionAt(context, records, index) ?? current;
      if (current && region !== current) {
        playUpTo(index);
        endVisit(current);
      }
      current = region;
    }
    playUpTo(records.count);
  }
  if (current) endVisit(current);

  return [...visits].map(([region, times]) => ({
    region,
    visits: times,
    byMode: replays.map((replay) => replay.costOf(region)),
  }));
}
