import type { Design } from "../config/design.js";
import { type Trace, withNotes } from "../trace/trace.js";
import { Replay, type Warn } from "./replay.js";

export interface SuccessorSummary {
  kind: "successors";
  /** As `retention.table` takes it. */
  table: number[][];
  /** Accesses to another group than the one before, and those of them that the table foresees. */
  switches: number;
  foreseen: number;
}

/** For each group of sets, the groups that most often came next. On a tie the nearest group after it wins. */
export async function profileSuccessors(
  design: Design,
  { banks, successors }: { banks: number; successors: number },
  trace: Trace,
  warn: Warn,
): Promise<SuccessorSummary> {
  const replay = new Replay(design, trace, warn);
  const moves = Array.from({ length: banks }, () => new Float64Array(banks));
  const setsInGroup = design.sets / banks;
  let current = 0;
  let switches = 0;
  for await (const batch of withNotes(trace, warn)) {
    replay.play(batch, 0, batch.count, (_accesses, _index, set) => {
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
