/** Moves the pages that a trace uses to the bottom of memory, as an operating system with page colouring would. */
import { InputError } from "../common/errors.js";
import { Batch, hasAddress, Op } from "./batch.js";
import { atRecord, BATCH_RECORDS, type Trace } from "./trace.js";

const PAGE_BYTES = 4096;
const PAGES_IN_HALF = 2 ** 32 / PAGE_BYTES;
/** Bounds the memory, at 16 GiB of pages. */
const MAX_PAGES = 1 << 22;
/** For a trace that is to be saved, and so meets caches that are not known yet. */
const ANY_WAY_BYTES = 1 << 20;

/**
 * The trace itself, unless it was opened with `packPages`. Every address keeps its place in a way of the cache,
 * so lines meet in the same sets as before. PCs stay as they are, and a fetch gets its old address as its PC.
 */
export function packedIfAsked(trace: Trace, cache?: { sets: number; lineBytes: number }): Trace {
  if (!trace.treatment?.packPages) return trace;
  const wayBytes = cache ? cache.sets * cache.lineBytes : ANY_WAY_BYTES;
  // Inheriting keeps whatever the trace learns of itself while it is read.
  return Object.create(trace, { batches: { value: pack(trace, Math.ceil(wayBytes / PAGE_BYTES)) } });
}

async function* pack(trace: Trace, colours: number): AsyncIterable<Batch> {
  const table = new PageTable(colours);
  const packed = new Batch(BATCH_RECORDS);
  for await (const batch of trace.batches) {
    for (let from = 0; from < batch.count; from++) {
      const bytes = hasAddress(batch.op[from]) ? batch.size[from] : 0;
      let done = 0;
      // Neighbouring pages may part, so each gets its own piece of the record.
      do {
        const to = packed.addCopy(batch, from);
        if (bytes > 0) done += table.move(packed, to, done);
        if (table.isOverfull) {
          const message = `the trace uses more than ${MAX_PAGES} pages, which is the most that can be packed.`;
          throw new InputError(atRecord(trace, batch.line[from], message));
        }
        if (packed.count < packed.capacity) continue;
        yield packed;
        packed.count = 0;
      } while (done < bytes);
    }
    if (packed.count > 0) yield packed;
    packed.count = 0;
  }
}

/** Gives each page, when it is first used, the lowest free frame of its colour. */
class PageTable {
  private readonly frames = new Map<number, number>();
  private readonly used: Uint32Array;

  constructor(private readonly colours: number) {
    this.used = new Uint32Array(colours);
  }

  get isOverfull(): boolean {
    return this.frames.size > MAX_PAGES;
  }

  /** Cuts a record down to its bytes in one page, from `start` on, and moves them. Gives their number. */
  move(batch: Batch, index: number, start: number): number {
    const { addressHigh, addressLow, pcHigh, pcLow, size } = batch;
    if (batch.op[index] === Op.Fetch && (pcHigh[index] | pcLow[index]) === 0) {
      pcHigh[index] = addressHigh[index];
      pcLow[index] = addressLow[index];
    }
    const low = addressLow[index] + start;
    const offset = low % PAGE_BYTES;
    const frame = this.frameOf(addressHigh[index] * PAGES_IN_HALF + (low - offset) / PAGE_BYTES);
    addressHigh[index] = frame / PAGES_IN_HALF;
    addressLow[index] = (frame % PAGES_IN_HALF) * PAGE_BYTES + offset;
    size[index] = Math.min(size[index] - start, PAGE_BYTES - offset);
    if (start > 0) batch.gap[index] = 0;
    if (batch.extras?.dataAt[index]) batch.extras.dataAt[index] += start;
    return size[index];
  }

  private frameOf(page: number): number {
    let frame = this.frames.get(page);
    if (frame === undefined) {
      const colour = page % this.colours;
      frame = this.used[colour]++ * this.colours + colour;
      this.frames.set(page, frame);
    }
    return frame;
  }
}
