import type { Design } from "../config/design.js";
import { InputError } from "../errors.js";
import { Batch, Op } from "./batch.js";
import { Splitter } from "./splitter.js";
import type { Trace } from "./trace.js";

export interface AccessOptions {
  /** Stop reading after this many accesses, not counting the warm-up. */
  readonly limit?: number;
  /** Put an `Op.Mark` after this many accesses. */
  readonly warmup?: number;
  readonly flushAtEnd?: boolean;
  /** Is told of whatever is passed over. */
  readonly warn?: (message: string) => void;
}

/** What this cache is asked to do by the trace: its records, with an access for each line touched. */
export async function* toAccesses(
  trace: Trace,
  design: Design,
  { limit, warmup = 0, flushAtEnd = false, warn = () => {} }: AccessOptions = {},
): AsyncIterable<Batch> {
  checkCount("warm-up", warmup, 0);
  if (limit !== undefined) checkCount("limit", limit, 1);
  const end = warmup + (limit ?? Number.POSITIVE_INFINITY);
  const splitter = new Splitter(trace.name, design, warn);
  let warming = warmup > 0;
  let notesTold = 0;
  let lastLine = 0;

  for await (const records of trace.batches) {
    while (trace.notes && notesTold < trace.notes.length) warn(trace.notes[notesTold++]);
    splitter.feed(records);
    while (splitter.hasInput && splitter.accesses < end) {
      const batch = splitter.fill(warming ? warmup : end);
      if (batch.count === 0) continue;
      lastLine = batch.line[batch.count - 1];
      yield batch;
      if (warming && splitter.accesses === warmup) {
        warming = false;
        yield loneRecord(Op.Mark, lastLine);
      }
    }
    if (splitter.accesses === end) break;
  }

  if (splitter.accesses === 0) {
    throw new InputError(`${trace.name} is empty of accesses. A trace needs a record such as "r 1f40 8".`);
  }
  if (splitter.accesses <= warmup) {
    throw new InputError(
      `${trace.name} ends after access ${splitter.accesses}, so a warm-up of ${warmup} leaves nothing to count. Use a shorter one.`,
    );
  }
  if (flushAtEnd) yield loneRecord(Op.Flush, lastLine);
}

function checkCount(what: string, count: number, least: number): void {
  if (!Number.isSafeInteger(count) || count < least) {
    throw new InputError(
      `The ${what} is ${count}, but should be a whole number of accesses, ${least} or more.`,
    );
  }
}

/** A record that the trace does not hold. Reports place it at the line of the record before it. */
function loneRecord(op: Op, line: number): Batch {
  const batch = new Batch(1);
  batch.op[0] = op;
  batch.line[0] = line;
  batch.count = 1;
  return batch;
}
