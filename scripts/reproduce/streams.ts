import { Batch, Op } from "../../src/trace/batch.js";
import { openTrace } from "../../src/trace/open.js";

const kinds = { data: [Op.Read, Op.Write], reads: [Op.Read], instructions: [Op.Fetch] };

/** How a stream of records departs from its trace. */
export interface Alteration {
  /** Multiplies the cycles between accesses. */
  stretch?: number;
  /** Keep only the records of this kind. */
  only?: keyof typeof kinds;
  /** Each fetch that is left out becomes a cycle of gap. */
  paced?: boolean;
}

/** A whole bundled trace, in batches that can be played again and again. */
export async function loadStream(trace: string, { stretch = 1, only, paced }: Alteration): Promise<Batch[]> {
  const stream: Batch[] = [];
  let idle = 0;
  for await (const batch of (await openTrace(trace)).batches) {
    const kept = new Batch(batch.count);
    for (let i = 0; i < batch.count; i++) {
      if (only && !kinds[only].some((op) => op === batch.op[i])) {
        idle += Number(paced === true && batch.op[i] === Op.Fetch);
        continue;
      }
      kept.gap[kept.addCopy(batch, i)] = (batch.gap[i] + idle) * stretch;
      idle = 0;
    }
    stream.push(kept);
  }
  return stream;
}
