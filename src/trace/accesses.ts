import { InputError } from "../common/errors.js";
import type { Design } from "../contracts/design.js";
import { Batch, Op } from "./batch.js";
import { needOf } from "./needs.js";
import { packedIfAsked } from "./pack-pages.js";
import { Splitter } from "./splitter.js";
import { checkCount, emptyTrace, type Trace, withNotes } from "./trace.js";

export interface AccessOptions {
  /** Stop reading after this many accesses, not counting the warm-up. */
  readonly limit?: number;
  /** Put an `Op.Mark` after this many accesses. */
  readonly warmup?: number;
  readonly flushAtEnd?: boolean;
  /** The receiver splits references itself, as `runModel` does, so it can be spared a copy of them. */
  readonly takesUnsplit?: boolean;
  /** The receiver stores values, so it wants the `Op.Memory` records among the accesses. */
  readonly takesMemory?: boolean;
  /** Is told of whatever is passed over. */
  readonly warn?: (message: string) => void;
}

/** What this cache is asked to do by the trace: its records, with an access for each line touched. */
export async function* toAccesses(
  trace: Trace,
  design: Design,
  {
    limit,
    warmup = 0,
    flushAtEnd = false,
    takesUnsplit = false,
    takesMemory,
    warn = () => {},
  }: AccessOptions = {},
): AsyncIterable<Batch> {
  checkCount("warm-up", warmup, 0, "accesses");
  if (limit !== undefined) checkCount("limit", limit, 1, "accesses");
  const end = warmup + (limit ?? Number.POSITIVE_INFINITY);
  const splitter = new Splitter(trace, design, warn, takesMemory);
  const need = needOf(design, trace, warn);
  let warming = warmup > 0;
  let lastLine = 0;

  trace.useClock?.(design.config.system.clockMHz);
  for await (const records of withNotes(packedIfAsked(trace, design), warn)) {
    // A limit, a warm-up and a need all count accesses.
    if (takesUnsplit && limit === undefined && !warming && !need && splitter.letsThrough(records)) {
      lastLine = records.line[records.count - 1];
      yield records;
      continue;
    }
    splitter.feed(records);
    while (splitter.hasInput && splitter.accesses < end) {
      const batch = splitter.fill(warming ? warmup : end);
      if (batch.count === 0) continue;
      lastLine = batch.line[batch.count - 1];
      need?.check(batch);
      yield batch;
      if (warming && splitter.accesses === warmup) {
        warming = false;
        yield loneRecord(Op.Mark, lastLine);
      }
    }
    if (splitter.accesses === end) break;
  }

  if (splitter.accesses === 0) throw emptyTrace(trace);
  if (splitter.accesses <= warmup) {
    throw new InputError(
      `${trace.name} ends after access ${splitter.accesses}, so a warm-up of ${warmup} leaves nothing to count. Use a shorter one.`,
    );
  }
  need?.finish();
  if (flushAtEnd) yield loneRecord(Op.Flush, lastLine);
}

/** A record that the trace does not hold. Reports place it at the line of the record before it. */
function loneRecord(op: Op, line: number): Batch {
  const batch = new Batch(1);
  batch.op[0] = op;
  batch.line[0] = line;
  batch.count = 1;
  return batch;
}
