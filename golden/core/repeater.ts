import { type Batch, Op } from "../../src/trace/batch.js";
import { BATCH_RECORDS } from "../../src/trace/trace.js";
import type { Parts } from "./parts.js";
import { entryBits, Field, type RecentHits } from "./recent-hits.js";

/** What the loop starts from, and what it leaves. */
export class Stretch {
  /** The longest gap that the next hit can have. Each hit takes its cycles from it. */
  spare = 0;
  rowMask = 0;
  /** The loop stops after a hit outside this zone. */
  zone = 0;
  /** The key of the probes that the buffer answers. */
  held = 0;
  /** Of the last call: hits that read the arrays, and writes. */
  probes = 0;
  writes = 0;
  /** Where the entry of the last hit starts. */
  lastEntry = 0;
}

export interface Repeater {
  readonly stretch: Stretch;
  /** Takes in the records that `repeat` will be asked for: at most `BATCH_RECORDS`. */
  load(batch: Batch, start: number, end: number): void;
  /**
   * Counts records for as long as they hit as the last in their row did, and returns the one after them.
   * Where writes cannot just be counted, it stops after the probe of the first.
   */
  repeat(start: number, end: number): number;
}

/** Below this many records, a loop copies them sooner than `set` does. */
const fewRecords = 16;

/**
 * The model's innermost loop. It calls nothing, and reads only this closure's constants, the records
 * included: V8 then compiles their addresses into the code, which halves its time.
 */
export function makeRepeater({ design, buffer, rows }: Parts, recent: RecentHits): Repeater {
  const { Write } = Op;
  const { Low, High, Takes, Probes, Writes, BytesWritten, Key } = Field;
  const shift = entryBits;
  const { entries, countsWrites } = recent;
  const { offsetBits, wordBytes } = design;
  const slowerBy = design.config.hitCycles - 1;
  const isBuffered = buffer !== undefined;
  const zoneMask = rows?.zone?.mask ?? 0;
  const stretch = new Stretch();
  const op = new Uint8Array(BATCH_RECORDS);
  const addressLow = new Int32Array(BATCH_RECORDS);
  const addressHigh = new Int32Array(BATCH_RECORDS);
  const size = new Int32Array(BATCH_RECORDS);
  const gap = new Uint32Array(BATCH_RECORDS);
  let first = 0;

  function load(batch: Batch, start: number, end: number): void {
    first = start;
    if (end - start < fewRecords) {
      for (let i = start; i < end; i++) {
        op[i - start] = batch.op[i];
        addressLow[i - start] = batch.addressLow[i];
        addressHigh[i - start] = batch.addressHigh[i];
        size[i - start] = batch.size[i];
        gap[i - start] = batch.gap[i];
      }
      return;
    }
    op.set(batch.op.subarray(start, end));
    addressLow.set(batch.addressLow.subarray(start, end));
    addressHigh.set(batch.addressHigh.subarray(start, end));
    size.set(batch.size.subarray(start, end));
    gap.set(batch.gap.subarray(start, end));
  }

  // Masks stand in for branches on the kind of record and on the buffer, which the host would often guess wrong.
  function repeat(start: number, end: number): number {
    const { rowMask, zone } = stretch;
    let { spare, held, lastEntry } = stretch;
    const last = (end - first) | 0;
    let i = (start - first) | 0;
    let probes = 0;
    let writes = 0;
    while (i < last) {
      const kind = op[i];
      const wait = gap[i];
      const lower = addressLow[i];
      const upper = addressHigh[i];
      const low = (lower >>> offsetBits) | ((upper << 1) << (31 - offsetBits));
      const at = (low & rowMask) << shift;
      const differs = (entries[at | Low] ^ low) | (entries[at | High] ^ (upper >>> offsetBits));
      if ((differs | (~(entries[at | Takes] >> kind) & 1)) !== 0 || wait > spare) break;
      let reads = 1;
      if (isBuffered) {
        const key = entries[at | Key];
        reads = ((key - held) | (held - key)) >>> 31;
        held = key;
      }
      entries[at | Probes] += reads;
      probes = (probes + reads) | 0;
      spare = (spare - wait - 1 - ((0 - reads) & slowerBy)) | 0;
      const write = kind & Write;
      writes = (writes + write) | 0;
      if (countsWrites) {
        const restOfWord = wordBytes - (lower & (wordBytes - 1));
        const excess = (size[i] - restOfWord) | 0;
        entries[at | Writes] += write;
        entries[at | BytesWritten] += (restOfWord + (excess & (excess >> 31))) & (0 - write);
        spare = (spare - write) | 0;
      }
      lastEntry = at;
      i = (i + 1) | 0;
      if ((!countsWrites && write !== 0) || (zoneMask !== 0 && (low & zoneMask) !== zone)) break;
    }
    stretch.spare = spare;
    stretch.held = held;
    stretch.lastEntry = lastEntry;
    stretch.probes = probes;
    stretch.writes = writes;
    return (i + first) | 0;
  }

  return { stretch, load, repeat };
}
