import { Op } from "../../src/trace/batch.js";
import type { Cursor } from "./cursor.js";
import type { Gate } from "./gate.js";
import type { Parts } from "./parts.js";
import { entryBits, Field, type RecentHits } from "./recent-hits.js";

/** What the loop starts from, and what it leaves. */
export class Stretch {
  /** The longest gap that the next hit can have. Each hit takes its cycles from it. */
  spare = 0;
  rowMask = 0;
  /** The key of the probes that the buffer answers. */
  held = 0;
  /** Of the last call: hits that read the arrays, and writes. */
  probes = 0;
  writes = 0;
  /** Where the entry of the last hit starts. */
  lastEntry = 0;
}

/**
 * Counts accesses for as long as they hit as the last in their row did, up to `most`, and returns how many.
 * It stops after the probe of a write that cannot just be counted, and leaves the cursor at that write.
 */
export type Repeat = (most: number) => number;

/**
 * The model's innermost loop. It reads only this closure's constants, so that V8 compiles the arrays'
 * addresses into the code, which halves its time.
 */
export function repeater(
  parts: Parts,
  recent: RecentHits,
  cursor: Cursor,
  gate: Gate,
  stretch: Stretch,
): Repeat {
  const { Write } = Op;
  const { Low, High, Set: SetField, Takes, Probes, Writes, BytesWritten, Key } = Field;
  const shift = entryBits;
  const { entries, countsWrites } = recent;
  const { op, addressLow, addressHigh, size, gap } = cursor;
  const { offsetBits, lineBytes, wordBytes, config } = parts.design;
  const slowerBy = config.hitCycles - 1;
  const isBuffered = parts.buffer !== undefined;
  const { clock, lines } = parts;
  const zone = parts.rows?.zone;

  /** Puts in the wait of a probe that starts so far ahead of the clock. No controller has a limit to keep then. */
  const enterZone = (set: number, ahead: number): void => {
    clock.now += ahead;
    gate.need(set, lines.allWays, true);
    clock.now -= ahead;
  };

  // Masks stand in for branches on the kind of record and on the buffer, which the host would often guess wrong.
  return (most) => {
    const rowMask = stretch.rowMask | 0;
    const end = cursor.end | 0;
    let spare = stretch.spare | 0;
    let held = stretch.held | 0;
    let lastEntry = stretch.lastEntry | 0;
    let i = cursor.at | 0;
    let hits = 0;
    let probes = 0;
    let writes = 0;
    while (i < end && hits < most) {
      const kind = op[i];
      const wait = gap[i];
      const lower = addressLow[i] | 0;
      const upper = addressHigh[i] | 0;
      const low = (lower >>> offsetBits) | ((upper << 1) << (31 - offsetBits));
      const at = (low & rowMask) << shift;
      const differs = (entries[at | Low] ^ low) | (entries[at | High] ^ (upper >>> offsetBits));
      if ((differs | (~(entries[at | Takes] >> kind) & 1)) !== 0 || wait > spare) break;
      hits = (hits + 1) | 0;
      lastEntry = at;
      if (zone !== undefined && (low & zone.mask) !== zone.current)
        enterZone(entries[at | SetField], stretch.spare - spare + wait);
      let reads = 1;
      if (isBuffered) {
        const key = entries[at | Key];
        reads = ((key - held) | (held - key)) >>> 31;
        held = key;
        probes = (probes + reads) | 0;
      }
      entries[at | Probes] += reads;
      spare = (spare - wait - 1 - ((0 - reads) & slowerBy)) | 0;
      const write = kind & Write;
      const bytes = size[i] | 0;
      writes = (writes + write) | 0;
      if (countsWrites) {
        const inWord = wordBytes - (lower & (wordBytes - 1));
        const excess = (bytes - inWord) | 0;
        entries[at | Writes] += write;
        entries[at | BytesWritten] += (inWord + (excess & (excess >> 31))) & (0 - write);
        spare = (spare - write) | 0;
      } else if (write !== 0) {
        break;
      }
      const inLine = lineBytes - (lower & (lineBytes - 1));
      if (bytes > inLine) cursor.useUp(i, inLine);
      else i = (i + 1) | 0;
    }
    cursor.at = i;
    stretch.spare = spare;
    stretch.held = held;
    stretch.lastEntry = lastEntry;
    stretch.probes = probes;
    stretch.writes = writes;
    return hits;
  };
}
