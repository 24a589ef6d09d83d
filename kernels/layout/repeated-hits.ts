import { cursorBytes, logLength } from "./cursor.js";

export enum Variable {
  // The cache.
  OffsetBits,
  WordBytes,
  /** What a probe of the arrays takes beyond one cycle. */
  SlowerBy,
  IsBuffered,
  /** Whether a write to a dirty line changes nothing but counts. */
  CountsWrites,
  ZoneMask,
  RowMask,

  // What a call starts from, and leaves.
  /** The longest gap that the next hit can have. Each hit takes its cycles from it. */
  Spare,
  /** The key of the probes that the buffer answers. */
  Held,
  /** Whether the buffer has been written since it was filled. */
  Marked,
  Zone,
  /** The row of the last hit. */
  LastRow,

  // What the last call did.
  /** The record at which it stopped. */
  At,
  /** Hits that read the arrays. */
  Probes,
  /** Probes that cleared the buffer's marks. */
  Clearings,
  Writes,
  BytesWritten,
  Logged,
}

/** Two words for each hit that enters another zone: its set, and `Spare` as its probe starts. */
export const logStart = cursorBytes;

/** An entry for each row, with room for 1 << `entryBits` words. */
export const entriesStart = logStart + 8 * logLength;
export const entryBits = 4;

export enum Field {
  /** The line address. */
  Low,
  High,
  /** A bit for each `Op` that can repeat this hit. An empty entry has none. */
  Takes,
  Key,
  Probes,
  /** Writes that are still to be carried out, and their bytes. */
  Writes,
  BytesWritten,
  /** Probes that read no data. */
  TagOnlyProbes,
  Set,
  Way,
  TagWays,
  DataWays,
}
