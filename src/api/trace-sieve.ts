import { MemoryFilter } from "../../golden/filter.js";
import type { Transfer } from "../../golden/prediction.js";
import { InputError } from "../common/errors.js";
import { type Design, deriveDesign } from "../config/design.js";
import { Batch, Op } from "../trace/batch.js";
import { Splitter } from "../trace/splitter.js";
import {
  atRecord,
  BATCH_RECORDS,
  checkedGap,
  emptyTrace,
  skippedAll,
  type Trace,
  withNotes,
} from "../trace/trace.js";
import { ValueKeeper } from "../trace/value-keeper.js";
import type { ConfigOptions, Program } from "./options.js";

export interface SieveOptions {
  /** The first-level caches: none, one for everything, or one for data and one for fetches. */
  designs?: readonly Design[];
  /** Instructions that only warm the caches. */
  skip?: number;
  /** Records to give. */
  limit?: number;
  onWarning?: (message: string) => void;
}

/** Loads the caches that `through` and `fetchThrough` name. */
export async function firstLevels({
  through,
  fetchThrough,
  set = [],
}: Pick<Program, "through" | "fetchThrough"> & ConfigOptions): Promise<Design[]> {
  if (through === undefined && (fetchThrough !== undefined || set.length > 0)) {
    const flag = fetchThrough === undefined ? "--set" : "--fetch-through";
    throw new InputError(`${flag} needs --through, which names the cache for data.`);
  }
  const designs: Design[] = [];
  for (const config of [through, fetchThrough].filter((each) => each !== undefined)) {
    const { loadConfig } = await import("../config/load.js");
    const loaded = await loadConfig(config, set);
    designs.push(deriveDesign(loaded.config, loaded.installed));
  }
  return designs;
}

/** The records of a trace that lie in the window and get past the caches. */
export function sift(trace: Trace, options: SieveOptions): AsyncIterable<Batch> {
  return options.skip || options.designs?.length ? siftRecords(trace, options) : firstRecords(trace, options);
}

/** The fast path, where batches pass as they are. */
async function* firstRecords(trace: Trace, options: SieveOptions): AsyncIterable<Batch> {
  const { limit = Number.POSITIVE_INFINITY } = options;
  let sent = 0;
  for await (const batch of withNotes(trace, options.onWarning)) {
    batch.count = Math.min(batch.count, limit - sent);
    sent += batch.count;
    yield batch;
    if (sent === limit) return;
  }
  if (sent === 0) throw emptyTrace(trace);
}

async function* siftRecords(trace: Trace, options: SieveOptions): AsyncIterable<Batch> {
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
  throw skippedAll(trace.name, sieve.instructions, skip);
}

/** Whether a record of this kind steers this cache, and so goes no further. */
function isMeantFor({ traits }: Design, op: number): boolean {
  if (op === Op.Mode) return traits.modes > 0;
  return (op === Op.Push || op === Op.Pop) && traits.modeStack;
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
  private readonly values: ValueKeeper;
  private hasValues = false;
  /** The access that a cache is playing. */
  private accesses = new Batch(0);
  private access = 0;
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
      filter: new MemoryFilter(design, (kind, high, low, size) => this.send(kind, high, low, size)),
    }));
    const lineBytes = designs.length > 0 ? Math.max(...designs.map((design) => design.lineBytes)) : undefined;
    this.values = new ValueKeeper((high, low, bytes) => this.sendMemory(high, low, bytes), lineBytes);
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

    this.hasValues = !this.values.isIdleFor(batch);
    if (this.hasValues && op !== Op.Invalidate) this.keepValues();

    if (op <= Op.Fetch && caches.length > 0) {
      this.play(op === Op.Fetch ? caches.length - 1 : 0);
      return;
    }
    if (op === Op.Branch && caches.length > 0) return;
    if (op === Op.Memory) {
      const data = batch.dataOf(index);
      if (data) this.sendMemory(batch.addressHigh[index], batch.addressLow[index], data);
      return;
    }
    for (let cache = 0; cache < caches.length; cache++) this.play(cache);
    if (this.hasValues && op === Op.Invalidate) this.keepValues();
    const isTaken = caches.some(({ design }) => isMeantFor(design, op));
    if (this.isRecording && !isTaken) this.stamp(this.output.addCopy(batch, index));
  }

  private keepValues(): void {
    const { input, index, values } = this;
    const op = input.op[index];
    const isFiltered = this.caches.length > 0;
    // A read goes no further than the cache, so what it is the first to tell has to go on as memory.
    const tellsFirst = isFiltered && (op === Op.Read || op === Op.Fetch);
    let fault = tellsFirst ? values.apply(input, index) : undefined;
    if (this.isRecording && (op <= Op.Fetch || op === Op.Memory))
      values.tell(input.addressHigh[index], input.addressLow[index], input.size[index]);
    if (!tellsFirst) fault = values.apply(input, index);
    if (fault && isFiltered) throw new InputError(atRecord(this.trace, input.line[index], fault));
  }

  private get isRecording(): boolean {
    return (this.skip === 0 || this.instructions > this.skip) && this.sent < this.limit;
  }

  private play(cache: number): void {
    const { splitter, filter } = this.caches[cache];
    splitter.feed(this.input, this.index, this.index + 1);
    while (splitter.hasInput) {
      this.accesses = splitter.fill(Number.POSITIVE_INFINITY);
      for (this.access = 0; this.access < this.accesses.count; this.access++)
        filter.play(this.accesses, this.access);
    }
  }

  /** A write-back carries its line. A refill and a store have the PC of their access, and a store its data. */
  private send(kind: Transfer["kind"], high: number, low: number, size: number): void {
    const { accesses, access } = this;
    const carriesLine = kind === "writeback" && this.hasValues;
    if (carriesLine && this.isRecording) this.values.tell(high, low, size);
    if (!this.isRecording) return;
    const { output } = this;
    const read = accesses.op[access] === Op.Fetch ? Op.Fetch : Op.Read;
    const added = output.add(kind === "read" ? read : Op.Write, high, low, size);
    output.setCore(added, accesses.coreOf(access));
    if (kind !== "writeback") {
      output.pcLow[added] = accesses.pcLow[access];
      output.pcHigh[added] = accesses.pcHigh[access];
    }
    const data = carriesLine
      ? this.values.lineAt(high, low, size)
      : kind === "store" && accesses.dataOf(access);
    if (data) output.setData(added, data);
    this.stamp(added);
  }

  private sendMemory(high: number, low: number, bytes: Uint8Array): void {
    if (!this.isRecording) return;
    const added = this.output.add(Op.Memory, high, low, bytes.length);
    this.output.setData(added, bytes);
    this.count(added);
  }

  /** Gives the record that was just added its gap. */
  private stamp(added: number): void {
    this.output.gap[added] = checkedGap(this.cyclesSinceSent, this.trace, this.input, this.index);
    this.cyclesSinceSent = 0;
    this.count(added);
  }

  private count(added: number): void {
    this.output.line[added] = this.input.line[this.index];
    this.sent++;
    if (this.output.count < BATCH_RECORDS) return;
    this.full.push(this.output);
    this.output = new Batch(BATCH_RECORDS);
  }
}
