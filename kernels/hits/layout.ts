// Where everything lies in the memory of the hits kernel, in bytes. The model imports this file too.

/** Words, from address 0. */
export enum Variable {
  // The cache.
  OffsetBits,
  OffsetMask,
  WordMask,
  HitCycles,
  /** All ones if a write to a dirty line changes nothing but counts, and else 0. */
  CountsWrites,
  IsBuffered,
  /** The index bits that name a zone. */
  ZoneMask,
  RowMask,

  // What the kernel needs to find lines for itself.
  Sets,
  /** The index bits that name the set of a first probe. */
  SetMask,
  /** The index bits in which a line must agree with an access for its way to be read; 0 unless probes are steered. */
  SteerMask,
  /** A set's bank is what lies above these bits. */
  RowBits,
  Ways,
  AllWays,
  ProbeNeeds,
  /** The ways whose tags are read even while their data rests. */
  AwakeTags,
  /** Turns a word of the `WayTable` into the usable ways. */
  TableFlip,
  /** Where the model's own arrays are. */
  AddressesStart,
  ValidStart,
  DirtyStart,
  TableStart,
  /** 0 unless it keeps the order of use itself. */
  LastUseStart,
  TalliesStart,
  RowsInUse,

  // What it needs to play misses too. Otherwise `Levels` is 0.
  Levels,
  WakeCycles,
  MemoryCycles,
  DirectoryKind,
  DirectoryStart,

  // What a call starts from, and leaves.
  /** The next record. */
  At,
  /** The cycles that are left for accesses, with their gaps. */
  Spare,
  /** The key of the probes that the buffer answers, or -1. */
  Held,
  /** Bit 0 is whether the buffer has been written since it was filled. The rest counts the probes that cleared it. */
  Marks,
  Zone,

  // What the last call did.
  /** Whether it stopped after the probe of a write that cannot just be counted. */
  WriteWaits,
  /** The entry of its last hit, if the cache is buffered or a write waits. */
  LastEntry,
  UsesLogged,

  // Sums, which the caller resets.
  /** Probes that went past the buffer. */
  Probes,
  /** How often the buffer was given up. */
  GiveUps,
  SleepHits,
  Misses,
  ZonesLogged,
}
export const variableCount = Variable.ZonesLogged + 1;

export enum DirectoryKind {
  None,
  Counters,
  Bitmaps,
}

/** The most records in hand, and the most accesses in a call. */
export const longestRun = 4096;
/** The most that `Spare` can be. It keeps all sums of cycles within small integers. */
export const mostSpare = 1 << 29;

// The columns of the records in hand.
export const opStart = 256;
export const addressLowStart = opStart + longestRun;
export const addressHighStart = addressLowStart + 4 * longestRun;
export const sizeStart = addressHighStart + 4 * longestRun;
export const gapStart = sizeStart + 4 * longestRun;
export const cursorBytes = gapStart + 4 * longestRun;

// What `prepare` works out for the next access of each. The padding keeps the columns apart in the host's cache.
export const lineStart = cursorBytes + 320;
export const slotStart = lineStart + 8 * longestRun + 320;
export const cyclesStart = slotStart + 4 * longestRun + 320;
export const bytesStart = cyclesStart + 4 * longestRun + 320;

/** Two words for each access that enters another zone: its `Zone`, and `Spare` as its probe starts. */
export const zonesStart = bytesStart + 4 * longestRun;

/** A word for each hit that the kernel has found for itself: its set, above `wayBits` for its way. */
export const usesStart = zonesStart + 8 * longestRun;
export const wayBits = 5;

/**
 * Doubles: what is still to be counted. A bank has these for each way, and then once more for all its ways alike.
 * The first four are of first probes and of writes in place.
 */
export enum Tally {
  TagReads,
  DataReads,
  Writes,
  BytesWritten,
  OtherTagReads,
  OtherDataReads,
  Puts,
  Wakes,
  WokenCycles,
}
export const talliesPerWay = Tally.WokenCycles + 1;

/** Words: what is still to be counted of the accesses that missed in their first probe, for the whole cache. */
export enum Total {
  Writes,
  SecondaryProbes,
  SecondaryWays,
  SleepProbes,
  SleepWays,
  ExtraDataWays,
  SecondaryHits,
  SleepHits,
  ReadMisses,
  WriteMisses,
  Demotions,
  Lifts,
  Takes,
  WriteBacks,
  DirectoryWrites,
}
export const totalCount = Total.DirectoryWrites + 1;
export const totalsStart = usesStart + 4 * longestRun;

/**
 * The words of an entry, which holds the last hit in one row. It starts with two slots, for reads and for writes.
 * A slot names a line by the address of its last byte, or holds 0, and counts the accesses that it has taken.
 */
export enum Field {
  ReadLow,
  ReadHigh,
  Reads,
  WriteLow = 4,
  WriteHigh,
  Writes,
  BytesWritten,
  Set,
  Way,
  TagWays,
  DataWays,
  /** The buffer's key for this line, and the probes that have gone past it. */
  Key,
  Probes,
  /** Whether it is among the rows in use. */
  IsListed,
}
export const entryBits = 4;
/** In a larger cache, sets share rows. */
export const mostRows = 4096;
export const rowsInUseStart = totalsStart + ((4 * totalCount + 63) & ~63);
export const entriesStart = rowsInUseStart + 4 * mostRows;

/** The model's own arrays and the tallies may follow. */
export const kernelBytes = entriesStart + (4 << entryBits) * mostRows;
