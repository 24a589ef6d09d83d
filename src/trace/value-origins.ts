import type { Geometry } from "../contracts/design.js";
import { Batch, Op } from "./batch.js";
import { MemoryImage, PAGE_BYTES, pageNumber } from "./memory-image.js";
import { BATCH_RECORDS } from "./trace.js";
import { madeUpByte } from "./value-keeper.js";

/** Where a byte's present value comes from. Any higher number is that of a write without data. */
const Origin = { Start: 0, Told: 1, Lost: 2 } as const;

interface Page {
  high: number;
  low: number;
  origins: Uint32Array;
}

/** Traces each value that a read is first to tell back to where it came from: the start, or a write without data. */
export class ValueOrigins {
  private readonly pages = new Map<number, Page>();
  private readonly start = new MemoryImage();
  /** The words of the writes without data of which a read has told something. */
  private readonly words = new Map<number, Uint8Array>();
  private noted: number = Origin.Lost;
  private filled: number = Origin.Lost;

  constructor(private readonly cache: Pick<Geometry, "lineBytes" | "wordBytes">) {}

  /** Takes the next record, and adds it to `kept` if it is still needed. A read that no run can match loses its data. */
  note(batch: Batch, index: number, kept: Batch): void {
    const { wordBytes } = this.cache;
    const op = batch.op[index];
    const size = batch.size[index];
    const high = batch.addressHigh[index];
    const low = batch.addressLow[index];
    const data = batch.dataOf(index);
    let canMatch = true;
    if (op === Op.Write) {
      const { origins } = this.pageAt(high, low);
      const at = low % PAGE_BYTES;
      // Without data, only the bytes in its first word go through the port.
      const end = at + Math.min(size, wordBytes - (low % wordBytes));
      origins.fill(data ? Origin.Told : ++this.noted, at, end).fill(Origin.Lost, end, at + size);
    } else if (data) {
      canMatch = this.tell(high, low, data);
    } else if (op === Op.Invalidate) {
      this.invalidate(high, low, size);
    }
    if (op === Op.Memory) return;
    const copy = kept.addCopy(batch, index);
    if (!canMatch) kept.withExtras().dataAt[copy] = 0;
  }

  /** Once all records are noted: what memory has to hold at the start. */
  *initialMemory(): Iterable<Batch> {
    const batch = new Batch(BATCH_RECORDS);
    for (const { high, low } of this.pages.values()) {
      const { bytes, isKnown } = this.start.locate(high, low).page;
      batch.count = 0;
      for (let first = isKnown.indexOf(1), end = 0; first >= 0; first = isKnown.indexOf(1, end)) {
        end = first + 1;
        while (end % this.cache.lineBytes !== 0 && isKnown[end]) end++;
        batch.setData(batch.add(Op.Memory, high, low + first, end - first), bytes, first);
      }
      if (batch.count > 0) yield batch;
    }
  }

  /** Takes the kept records again, in order, and gives writes the data that later reads found. */
  fillWrites(batch: Batch): Batch {
    const { wordBytes } = this.cache;
    for (let index = 0; this.words.size > 0 && index < batch.count; index++) {
      if (batch.op[index] !== Op.Write || batch.extras?.dataAt[index]) continue;
      const word = this.words.get(++this.filled);
      if (!word) continue;
      const first = batch.addressLow[index] % wordBytes;
      batch.size[index] = Math.min(batch.size[index], wordBytes - first);
      batch.setData(index, word, first);
    }
    return batch;
  }

  /** What it loses depends on the cache's state. A size of 0 means every line. */
  private invalidate(high: number, first: number, size: number): void {
    const { lineBytes } = this.cache;
    const lose = (origins: Uint32Array): void => origins.set(origins.map((origin) => origin && Origin.Lost));
    if (size === 0) for (const { origins } of this.pages.values()) lose(origins);
    for (let low = first - (first % lineBytes); size > 0 && low < first + size; low += lineBytes) {
      lose(this.pageAt(high, low).origins.subarray(low % PAGE_BYTES, (low % PAGE_BYTES) + lineBytes));
    }
  }

  /** Says whether every byte can be made to have its value. */
  private tell(high: number, first: number, data: Uint8Array): boolean {
    let canMatch = true;
    for (let done = 0; done < data.length; ) {
      const low = first + done;
      const { origins } = this.pageAt(high, low);
      const { bytes, isKnown } = this.start.locate(high, low).page;
      for (let at = low % PAGE_BYTES; at < PAGE_BYTES && done < data.length; at++, done++) {
        const origin = origins[at];
        if (origin === Origin.Lost) canMatch = false;
        else origins[at] = Origin.Told;
        if (origin > Origin.Lost) this.wordOf(origin)[at % this.cache.wordBytes] = data[done];
        if (origin !== Origin.Start) continue;
        bytes[at] = data[done];
        isKnown[at] = 1;
      }
    }
    return canMatch;
  }

  private wordOf(write: number): Uint8Array {
    const { wordBytes } = this.cache;
    const word =
      this.words.get(write) ??
      Uint8Array.from({ length: wordBytes }, (_, at) => madeUpByte(write * wordBytes + at));
    this.words.set(write, word);
    return word;
  }

  private pageAt(high: number, low: number): Page {
    const number = pageNumber(high, low);
    let page = this.pages.get(number);
    if (page) return page;
    const first = low - (low % PAGE_BYTES);
    page = {
      high: high + Math.floor(first / 2 ** 32),
      low: first >>> 0,
      origins: new Uint32Array(PAGE_BYTES),
    };
    this.pages.set(number, page);
    return page;
  }
}
