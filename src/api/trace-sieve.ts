import { MemoryFilter } from "../../golden/filter.js";
import type { Design } from "../config/design.js";
import { InputError } from "../errors.js";
import { Batch, Op } from "../trace/batch.js";
import { Splitter } from "../trace/splitter.js";
import { BATCH_RECORDS, checkedGap, emptyTrace, type Trace, withNotes } from "../trace/trace.js";

export interface SieveOptions {
  /** The first-level caches: none, one for everything, or one for data and one for fetches. */
  designs?: readonly Design[];
  /** Instructions that only warm the caches. */
  skip?: number;
  /** Records to give. */
  limit?: number;
  onWarning?: (message: string) => void;
}

/** The records of a trace that lie in the window and get past the caches. */
export async function* sift(trace: Trace, options: SieveOptions): AsyncIterable<Batch> {
  const { skip = 0, limit = Number.POSITIVE_INFINITY } = options;
  const sieve = new Sieve(trace, options);
  for await (const batch of withNotes(trace, options.onWarning)) {
    for (let index = 0; index < batch.count && sieve.sent < limit; index++) {
      sieve.take(batch, index);
      if (sieve.full.length > 0) yield* sieve.full.splice(0);
    }
    if (sieve.sent === limit) break;
  }
  if (sieve.output.count > 0) yield sieve.output;
  if (sieve.sent > 0) return;
  if (skip === 0 || sieve.instructions === 0) throw emptyTrace(trace);
  throw new InputError(
    `${trace.name} ends after ${sieve.instructions} instructions, so --skip ${skip} leaves nothing. Skip fewer.`,
  );
}

/** Whether a record of this kind steers this cache, and so goes no further. */
function isMeantFor({ config }: Design, op: number): boolean {
  if (op === Op.Mode) return config.levels !== undefined;
  return (op === Op.Push || op === Op.Pop) && config.lookup.kind === "switched";
}

class Sieve {
  readonly full: Batch[] = [];
  output = new Batch(BATCH_RECORDS);
  sent = 0;
  /** Fetches, and before the first of them every reference. */
  instructions = 0;
  private hasFetches = false;
  private cyclesSinceSent = 0;
  private input = new Batch(0);
  private index = 0;
  private readonly caches: { design: Design; splitter: Splitter; filter: MemoryFilter }[];
  private readonly skip: number;
  private readonly limit: number;

  constructor(
    private readonly trace: Trace,
    { designs = [], skip = 0, limit = Number.POSITIVE_INFINITY }: SieveOptions,
  ) {
    this.skip = skip;
    this.limit = limit;
    this.caches = designs.map((design) => ({
      design,
      splitter: new Splitter(trace, design, () => {}),
      filter: new MemoryFilter(design, (kind, high, low, size) => {
        const read = this.input.op[this.index] === Op.Fetch ? Op.Fetch : Op.Read;
        if (this.isRecording) this.stamp(this.output.add(kind === "read" ? read : Op.Write, high, low, size));
      }),
    }));
  }

  take(batch: Batch, index: number): void {
    const { caches } = this;
    const op = batch.op[index];
    this.input = batch;
    this.index = index;
    this.hasFetches ||= op === Op.Fetch;
    const isInstruction = op === Op.Fetch || (op < Op.Fetch && !this.hasFetches);
    if (isInstruction) this.instructions++;
    if (this.isRecording)
      this.cyclesSinceSent += batch.gap[index] + Number(isInstruction && caches.length > 0);

    if (op <= Op.Fetch && caches.length > 0) {
      this.play(op === Op.Fetch ? caches.length - 1 : 0);
      return;
    }
    for (let cache = 0; cache < caches.length; cache++) this.play(cache);
    const isTaken = caches.some(({ design }) => isMeantFor(design, op));
    if (this.isRecording && !isTaken) this.stamp(this.output.addCopy(batch, index));
  }

  private get isRecording(): boolean {
    return (this.skip === 0 || this.instructions > this.skip) && this.sent < this.limit;
  }

  private play(cache: number): void {
    const { splitter, filter } = this.caches[cache];
    splitter.feed(this.input, this.index, this.index + 1);
    while (splitter.hasInput) {
      const accesses = splitter.fill(Number.POSITIVE_INFINITY);
      for (let access = 0; access < accesses.count; access++) filter.play(accesses, access);
    }
  }

  /** Gives the record that was just added its gap. */
  private stamp(added: number): void {
    this.output.gap[added] = checkedGap(this.cyclesSinceSent, this.trace, this.input, this.index);
    this.cyclesSinceSent = 0;
    this.sent++;
    if (this.output.count < BATCH_RECORDS) return;
    this.full.push(this.output);
    this.output = new Batch(BATCH_RECORDS);
  }
}
