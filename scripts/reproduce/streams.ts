import { Batch, Op } from "../../src/trace/batch.js";
import { BatchStore } from "../../src/trace/batch-store.js";
import { openTrace } from "../../src/trace/open.js";
import { BATCH_RECORDS } from "../../src/trace/trace.js";

const kinds = { data: [Op.Read, Op.Write], reads: [Op.Read], instructions: [Op.Fetch] };

/** How a stream of records departs from its trace. */
export interface Alteration {
  /** Multiplies the cycles between accesses. */
  stretch?: number;
  /** Keep only the references of this kind. */
  only?: keyof typeof kinds;
  /** Each fetch that is left out becomes a cycle of gap. */
  paced?: boolean;
}

/** The first `length` references of a stream, without their values, in a scratch file that is quick to play again. */
export async function spool(
  trace: string,
  length: number,
  { stretch = 1, only, paced }: Alteration,
): Promise<BatchStore> {
  const wanted: readonly number[] = only ? kinds[only] : [Op.Read, Op.Write, Op.Fetch];
  const store = new BatchStore(0);
  const kept = new Batch(BATCH_RECORDS);
  let left = length;
  let gap = 0;
  for await (const batch of (await openTrace(trace)).batches) {
    for (let i = 0; i < batch.count && left > 0; i++) {
      gap += batch.gap[i];
      if (!wanted.includes(batch.op[i])) {
        gap += Number(paced === true && batch.op[i] === Op.Fetch);
        continue;
      }
      kept.gap[kept.addCopy(batch, i)] = gap * stretch;
      gap = 0;
      left--;
      if (kept.count === kept.capacity) save();
    }
    if (left === 0) break;
  }
  if (kept.count > 0) save();
  return store;

  function save(): void {
    kept.extras = undefined;
    store.add(kept);
    kept.count = 0;
  }
}
