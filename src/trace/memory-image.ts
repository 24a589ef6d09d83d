import { InputError } from "../common/errors.js";
import { type Batch, Op } from "./batch.js";
import { hexOf, hexOfData } from "./output/encode.js";
import { atRecord, type Trace } from "./trace.js";

/** No cache has a longer line. */
export const BLOCK_BYTES = 512;
export const PAGE_BYTES = 4096;
/** Where values are only looked over, this bounds the memory, at 128 MiB of the program's. */
export const MAX_CHECKED_PAGES = 1 << 15;
const HALF = 2 ** 32;

export interface Page {
  readonly bytes: Uint8Array;
  /** 1 for each byte that the trace has told. */
  readonly isKnown: Uint8Array;
}

/** What a trace has said so far of memory: its `mem` records, its writes, and reads that were first to tell. */
export class MemoryImage {
  private readonly pages = new Map<number, Page>();

  /** `lineBytes` is what the cache drops at once. Without it, an invalidation may drop the longest line. */
  constructor(private readonly lineBytes = BLOCK_BYTES) {}

  /** Whether the trace has told nothing, or nothing that still holds. */
  get isEmpty(): boolean {
    return this.pages.size === 0;
  }

  get pageCount(): number {
    return this.pages.size;
  }

  /** The page of an address, and the address's place in it. */
  locate(high: number, low: number): { page: Page; offset: number } {
    return { page: this.pageFor(pageNumber(high, low)), offset: low % PAGE_BYTES };
  }

  /** Takes the next record, split or not. If it contradicts those before it, this says how. */
  apply(batch: Batch, index: number): string | undefined {
    const op = batch.op[index];
    const high = batch.addressHigh[index];
    const low = batch.addressLow[index];
    const size = batch.size[index];
    const dataAt = batch.extras?.dataAt[index];
    if (dataAt) return this.learn(batch, index, dataAt - 1);
    if (op === Op.Write) this.forget(high, low, size);
    // What an invalidation loses depends on the cache's state, so any value may follow.
    else if (op === Op.Invalidate && size === 0) this.pages.clear();
    else if (op === Op.Invalidate) {
      const before = low % this.lineBytes;
      this.forget(high, low - before, Math.ceil((before + size) / this.lineBytes) * this.lineBytes);
    }
    return undefined;
  }

  private learn(batch: Batch, index: number, start: number): string | undefined {
    const data = batch.withExtras().bytes;
    const isWrite = batch.op[index] === Op.Write;
    const size = batch.size[index];
    for (let done = 0; done < size; ) {
      const low = batch.addressLow[index] + done;
      const { bytes, isKnown } = this.pageFor(pageNumber(batch.addressHigh[index], low));
      for (let at = low % PAGE_BYTES; at < PAGE_BYTES && done < size; at++, done++) {
        const byte = data[start + done];
        if (!isWrite && isKnown[at] === 1 && bytes[at] !== byte)
          return contradiction(batch, index, done, bytes[at]);
        bytes[at] = byte;
        isKnown[at] = 1;
      }
    }
    return undefined;
  }

  private pageFor(number: number): Page {
    let page = this.pages.get(number);
    if (page) return page;
    const both = new Uint8Array(2 * PAGE_BYTES);
    page = { bytes: both.subarray(0, PAGE_BYTES), isKnown: both.subarray(PAGE_BYTES) };
    this.pages.set(number, page);
    return page;
  }

  private forget(high: number, first: number, size: number): void {
    if (this.isEmpty) return;
    for (let low = first; low < first + size; low += PAGE_BYTES - (low % PAGE_BYTES)) {
      const offset = low % PAGE_BYTES;
      this.pages.get(pageNumber(high, low))?.isKnown.fill(0, offset, offset + first + size - low);
    }
  }
}

/** Exact, since it has 52 bits. `low` may have run past its half. */
export function pageNumber(high: number, low: number): number {
  return high * (HALF / PAGE_BYTES) + Math.floor(low / PAGE_BYTES);
}

function contradiction(batch: Batch, index: number, byte: number, held: number): string {
  const data = batch.dataOf(index) ?? new Uint8Array();
  const low = batch.addressLow[index] + byte;
  const place = hexOf(batch.addressHigh[index] + Math.floor(low / HALF), low % HALF);
  const [here, before] = [data[byte], held].map((value) => value.toString(16).padStart(2, "0"));
  const clash = `the byte at ${place} is ${here}, where the records before it left ${before}`;
  return batch.op[index] === Op.Memory
    ? `the trace contradicts itself: ${clash}. A mem record comes before the first reference to its line.`
    : `the trace contradicts itself: in data=${hexOfData(data)} ${clash}. Whatever changes memory has to be in the trace as a write.`;
}

/**
 * Passes on a trace's records, or its accesses with their `mem` records. The first that contradicts those before
 * it is an error that names its line, or with `warn` a warning. It keeps two bytes for each byte that is told.
 */
export async function* checkValues(
  batches: AsyncIterable<Batch>,
  trace: Pick<Trace, "name" | "unit">,
  warn?: (message: string) => void,
): AsyncIterable<Batch> {
  const image = new MemoryImage();
  let fault: string | undefined;
  for await (const batch of batches) {
    const hasValues = batch.extras !== undefined || !image.isEmpty;
    for (let index = 0; hasValues && !fault && index < batch.count; index++) {
      fault = image.apply(batch, index);
      if (warn && image.pageCount > MAX_CHECKED_PAGES)
        fault ??= `values are in more than ${MAX_CHECKED_PAGES} pages, so from here on they are not checked.`;
      if (!fault) continue;
      const message = atRecord(trace, batch.line[index], fault);
      if (!warn) throw new InputError(message);
      warn(message);
    }
    yield batch;
  }
}
