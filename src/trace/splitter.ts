import { InputError } from "../common/errors.js";
import type { Design } from "../contracts/design.js";
import { Batch, hasAddress, Op } from "./batch.js";
import { takesHints } from "./needs.js";
import { atRecord, BATCH_RECORDS, checkedGap, MAX_REFERENCE_BYTES, type Trace } from "./trace.js";

const HALF = 2 ** 32;

/**
 * Fits records to one cache: an access for each line touched, or with data for each word, and only addresses
 * and modes that it has. An access keeps its share of the data, and its reference's other fields.
 */
export class Splitter {
  readonly output = new Batch(BATCH_RECORDS);
  /** Accesses made so far. A reference that was let through counts as one. */
  accesses = 0;

  private input = new Batch(0);
  private next = 0;
  private end = 0;
  /** Bytes of the next record that have already become accesses. */
  private bytesDone = 0;
  /** The idle time of dropped records, which the next record takes over. */
  private carriedGap = 0;
  private readonly warnings = new Set<string>();
  private readonly keepsHints: boolean;
  private readonly largestLow: number;
  private readonly largestHigh: number;

  constructor(
    private readonly trace: Trace,
    private readonly design: Design,
    private readonly warn: (message: string) => void,
    /** Whether the receiver stores values, and so wants the `Op.Memory` records. */
    private readonly takesMemory = false,
  ) {
    this.keepsHints = takesHints(design);
    this.largestLow = 2 ** Math.min(design.addressBits, 32) - 1;
    this.largestHigh = 2 ** Math.max(design.addressBits - 32, 0) - 1;
  }

  feed(input: Batch, start = 0, end = input.count): void {
    this.input = input;
    this.next = start;
    this.end = end;
  }

  /** Whether these records are all references, far from the last address. They then need nothing but splitting. */
  letsThrough(records: Batch): boolean {
    const { count, addressLow, addressHigh } = records;
    const high = records.largestOf(addressHigh);
    const fits =
      high < this.largestHigh ||
      (high === 0 && records.largestOf(addressLow) + MAX_REFERENCE_BYTES <= this.largestLow);
    if (!fits || count === 0 || this.carriedGap > 0 || records.largestOf(records.op) > Op.Fetch) return false;
    if (this.endOfPlainData(records, 0, count) < count) return false;
    this.accesses += count;
    return true;
  }

  get hasInput(): boolean {
    return this.next < this.end;
  }

  /** Refills `output`, until it is full, the input is used up, or `accesses` reaches `stopAt`. */
  fill(stopAt: number): Batch {
    const { output } = this;
    const room = Math.min(output.capacity, stopAt - this.accesses) | 0;
    const { extras } = this.input;
    output.count = 0;
    // Each access gets every column written, so they need no clearing, which would cost more than a lone record.
    output.extras = extras && output.withExtras();
    if (extras && output.extras) {
      output.extras.hints.length = 0;
      output.extras.borrow(extras.bytes, extras.bytesUsed);
    }
    while (this.hasInput && output.count < room) {
      if (this.bytesDone === 0 && this.carriedGap === 0) this.copyPlainRun(room);
      if (this.hasInput && output.count < room) this.step();
    }
    return output;
  }

  /** In a batch with extras, the first record that is not one access as it stands. Or else `end`. */
  private endOfPlainData({ extras, op, addressLow, size }: Batch, start: number, end: number): number {
    if (!extras) return end;
    const { dataAt } = extras;
    const { wordBytes, lineBytes } = this.design;
    for (let at = start; at < end; at++) {
      const unit = dataAt[at] === 0 ? lineBytes : wordBytes;
      if (op[at] > Op.Fetch || (addressLow[at] & (unit - 1)) + size[at] > unit) return at;
    }
    return end;
  }

  /** The fast path: copies references for as long as each is an access as it stands. */
  private copyPlainRun(room: number): void {
    const { input, output, next } = this;
    const { op, addressLow, addressHigh, size, gap, pcLow, pcHigh, line } = input;
    // Held in locals, the columns are not looked up again for each record.
    const {
      op: toOp,
      addressLow: toLow,
      addressHigh: toHigh,
      size: toSize,
      gap: toGap,
      line: toLine,
    } = output;
    const { pcLow: toPcLow, pcHigh: toPcHigh } = output;
    const { lineBytes } = this.design;
    const { Fetch } = Op;
    const excessLow = ~this.largestLow;
    const excessHigh = ~this.largestHigh;
    const end = this.endOfPlainData(input, next, Math.min(this.end, next + room - output.count)) | 0;
    let from = next;
    let to = output.count;
    for (; from < end; from++, to++) {
      const low = addressLow[from] | 0;
      const high = addressHigh[from] | 0;
      const kind = op[from];
      const bytes = size[from] | 0;
      const crosses = (((low & (lineBytes - 1)) + bytes) | 0) > lineBytes;
      if (kind > Fetch || crosses || ((low & excessLow) | (high & excessHigh)) !== 0) break;
      toOp[to] = kind;
      toLow[to] = low;
      toHigh[to] = high;
      toSize[to] = bytes;
      toGap[to] = gap[from];
      toPcLow[to] = pcLow[from];
      toPcHigh[to] = pcHigh[from];
      toLine[to] = line[from];
    }
    if (this.keepsHints) output.way.set(input.way.subarray(next, from), output.count);
    if (input.extras) this.copyExtras(next, output.count, from - next, 0);
    this.accesses += from - next;
    this.next = from;
    output.count = to;
  }

  /** Gives accesses the extras of their references, without the first `bytesDone` bytes of the data. */
  private copyExtras(first: number, firstTo: number, count: number, bytesDone: number): void {
    const source = this.input.withExtras();
    const target = this.output.withExtras();
    for (let from = first, to = firstTo; from < first + count; from++, to++) {
      target.core[to] = source.core[from];
      target.displacement[to] = source.displacement[from];
      target.dataAt[to] = source.dataAt[from] && source.dataAt[from] + bytesDone;
      if (from < source.hints.length) target.hints[to] = source.hints[from];
    }
  }

  /** Deals with the next record of any kind, or with one access's worth of it. */
  private step(): void {
    const { input, output, next, bytesDone } = this;
    const op = input.op[next];
    if (op > Op.Fetch && !this.accepts(next)) {
      this.carriedGap += input.gap[this.next++];
      return;
    }
    if (op === Op.Memory) this.carriedGap += input.gap[next];
    const low = input.addressLow[next] + bytesDone;
    const bytesLeft = input.size[next] - bytesDone;
    let size = bytesLeft;
    if (hasAddress(op) && bytesLeft > 0) this.checkAddress(next);
    if (op <= Op.Fetch) {
      const unit = input.extras?.dataAt[next] ? this.design.wordBytes : this.design.lineBytes;
      size = Math.min(bytesLeft, unit - (low & (unit - 1)));
      this.accesses++;
    }
    const to = output.count++;
    output.op[to] = op;
    output.addressLow[to] = low;
    output.addressHigh[to] = input.addressHigh[next] + (low >= HALF ? 1 : 0);
    output.size[to] = size;
    output.gap[to] = bytesDone === 0 && op !== Op.Memory ? this.takeGap(next) : 0;
    output.pcLow[to] = input.pcLow[next];
    output.pcHigh[to] = input.pcHigh[next];
    if (this.keepsHints) output.way[to] = input.way[next];
    output.line[to] = input.line[next];
    if (input.extras) this.copyExtras(next, to, 1, bytesDone);

    this.bytesDone = size === bytesLeft ? 0 : bytesDone + size;
    if (this.bytesDone === 0) this.next++;
  }

  private takeGap(index: number): number {
    const gap = checkedGap(this.input.gap[index] + this.carriedGap, this.trace, this.input, index);
    this.carriedGap = 0;
    return gap;
  }

  /** Whether the cache can act on this command. */
  private accepts(index: number): boolean {
    const op = this.input.op[index];
    if (op === Op.Branch) return false;
    if (op === Op.Memory) return this.takesMemory;
    if (op === Op.Mode) return this.acceptsMode(index);
    if ((op !== Op.Push && op !== Op.Pop) || this.design.traits.modeStack) return true;
    return this.passOver(index, "this cache's lookup is not switched, so the trace's push and pop records");
  }

  private passOver(index: number, what: string): false {
    if (!this.warnings.has(what))
      this.warn(atRecord(this.trace, this.input.line[index], `${what} are passed over.`));
    this.warnings.add(what);
    return false;
  }

  private acceptsMode(index: number): boolean {
    const { modes } = this.design.traits;
    if (modes === 0) return this.passOver(index, "this cache has no levels, so the trace's mode records");
    const mode = this.input.size[index];
    if (mode < 1 || mode > modes) {
      this.refuse(index, `this cache has no mode ${mode}. Its modes are 1 to ${modes}.`);
    }
    return true;
  }

  private checkAddress(index: number): void {
    const { input } = this;
    const lastLow = input.addressLow[index] + input.size[index] - 1;
    const lastHigh = input.addressHigh[index] + (lastLow >= HALF ? 1 : 0);
    if (lastHigh > this.largestHigh || lastLow >>> 0 > this.largestLow) this.refuseAddress(index);
  }

  private refuseAddress(index: number): never {
    const { input } = this;
    const { addressBits } = this.design;
    const first = (BigInt(input.addressHigh[index]) << 32n) | BigInt(input.addressLow[index]);
    const last = first + BigInt(input.size[index] - 1);
    const needed = last.toString(2).length;
    const subject =
      first.toString(2).length === needed
        ? `the address ${first.toString(16)}`
        : `the last byte of the reference, at ${last.toString(16)},`;
    const packing = this.trace.treatment?.packPages
      ? ": the pages in use are packed already"
      : ", or pack the pages in use into fewer bits with --pack-pages (packPages in a sweep)";
    const advice =
      needed > 64 ? "No address can have more than 64." : `Set addressBits to ${needed} or more${packing}.`;
    return this.refuse(
      index,
      `${subject} needs ${needed} bits, but addressBits is ${addressBits}. ${advice}`,
    );
  }

  private refuse(index: number, message: string): never {
    throw new InputError(atRecord(this.trace, this.input.line[index], message));
  }
}
