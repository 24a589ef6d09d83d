import type { ProfileContext, Profiling } from "cachesmith/plugin";
import type { Options } from "./keys.js";

export interface SuccessorSummary {
  kind: "successors";
  /** As `retention.table` takes it. */
  table: number[][];
  /** Accesses to another group than the one before, and those of them that the table foresees. */
  switches: number;
  foreseen: number;
}

/** For each group of sets, the groups that most often came next. On a tie the nearest group after it wins. */
async function findSuccessors(
  { banks, successors }: Options,
  context: ProfileContext,
): Promise<SuccessorSummary> {
  const replay = context.replay();
  const moves = Array.from({ length: banks }, () => new Float64Array(banks));
  const setsInGroup = context.design.sets / banks;
  let current = 0;
  let switches = 0;
  for await (const records of context.pass()) {
    replay.play(records, 0, records.count, (_accesses, _index, set) => {
      const group = Math.floor(set / setsInGroup);
      if (group === current) return;
      moves[current][group]++;
      switches++;
      current = group;
    });
  }
  const table = moves.map((counts, from) =>
    Array.from({ length: banks - 1 }, (_, step) => (from + 1 + step) % banks)
      .sort((one, other) => counts[other] - counts[one])
      .slice(0, successors),
  );
  const foreseen = table
    .flatMap((row, from) => row.map((to) => moves[from][to]))
    .reduce((sum, count) => sum + count);
  return { kind: "successors", table, switches, foreseen };
}

export function profile(options: Options): Profiling<SuccessorSummary> {
  return {
    async tune(context) {
      if (options.successors === 0)
        context.refuse("retention.successors is 0, so there is no table to profile. Set it to 1 or more.");
      const summary = await findSuccessors(options, context);
      return { summary, keys: { source: "profile", table: summary.table } };
    },
    report: ({ foreseen, switches }, { trace, output, formatCount, plural }) =>
      `Wrote the cache to ${output} with a table of successors. It foresees ${formatCount(foreseen)} of the ${plural(switches, "switch", "switches")} between groups in ${trace}.`,
  };
}
