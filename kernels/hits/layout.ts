// Where everything lies in the memory of the hits kernel, in bytes. The model imports this file too.

/** Words, from address 0. */
export enum Variable {
  // The cache.
  OffsetBits,
  OffsetMask,
  WordMask,
  Sets,
  /** A set's bank is what lies above these bits. */
  RowBits,
  Ways,
  AllWays,
  WritesDirty,
  /** Of a hit in the arrays. If a buffer answers, it takes `ArrayCycles` fewer. */
  ReadCycles,
  WriteCycles,
  ArrayCycles,
  IsBuffered,
  /** The bits of a line address that name its set, its entry, and its key to a buffer or else its group. */
  SetMask,
  RowMask,
  KeyMask,

  // What the kernel needs to find lines for itself.
  FindsLines,
  AddressFilter,
  LookupNeeds,
  /** The ways whose tags are read even while their data is in a low-power state. */
  AwakeTags,
  Order,
  PlaysMisses,
  /** Where the arrays of the model's `SetState` are. */
  AddressesStart,
  LastUseStart,
  ValidStart,
  DirtyStart,
  LowStart,
  RowsInUse,

  // What a call starts from, and leaves.
  /** The next record. */
  At,
  /** The cycles that are left for accesses, with their gaps. */
  Spare,
  /** That of the last access. */
  Key,
  /** Bit 0 is whether the buffer has been written since it was filled. The rest counts the lookups that cleared it. */
  Marks,
  /** Whether it stopped at a line that the model has to look up. */
  NeedsLookup,

  // Sums, which the caller resets.
  KeyChanges,
  UsesLogged,
  Misses,
}
export const variableCount = Variable.Misses + 1;

/** What makes a way the newest in the core's own order. Under any other policy the hits are logged. */
export enum Order {
  Uses,
  Writes,
  Logged,
}

/** A miss's class is twice this, plus 1 if its victim is dirty. */
export enum MissKind {
  Read,
  Write,
  WholeLine,
}
export const missClasses = 6;
/** A word for each class: its cycles, and how many are still to be counted. */
export const missCyclesStart = 192;
export const missesStart = missCyclesStart + 4 * missClasses;

/** The most records in hand, and the most accesses in a call. */
export const longestRun = 4096;
/** The most that `Spare` can be. It keeps all sums of cycles within small integers. */
export const mostSpare = 1 << 29;
/** The cycles of an access that is left to the model. */
export const never = mostSpare + 1;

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

/** Two words for each access that enters another group: its key, and `Spare` as its lookup starts. */
export const groupsStart = bytesStart + 4 * longestRun;

/** A word for each logged hit: its set, above `wayBits` for its way. */
export const usesStart = groupsStart + 8 * longestRun;
export const wayBits = 5;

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
  /** The buffer's key for this line, and the lookups that have gone past it. */
  Key,
  Lookups,
  /** Whether it is among the rows in use. */
  IsListed,
}
export const entryBits = 4;
/** A row is a set, but in a larger cache sets share rows. */
export const mostRows = 4096;
export const rowsInUseStart = usesStart + 4 * longestRun + 64;
export const entriesStart = rowsInUseStart + 4 * mostRows;

/** Words: what is still to be counted. A bank has these for each way, and then once more for all its ways alike. */
export enum Tally {
  /** By first lookups. */
  TagReads,
  DataReads,
  /** Of hits. */
  Reads,
  Writes,
  Bytes,
  /** Of misses. */
  VictimReads,
  LineWrites,
}
export const talliesPerWay = Tally.LineWrites + 1;
/** The model's `SetState` follows them. */
export const talliesStart = entriesStart + (4 << entryBits) * mostRows;
