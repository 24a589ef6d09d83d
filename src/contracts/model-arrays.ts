// What a technique's model sees of the cache's state, and how it declares state of its own.

/** Some of a set's ways, a bit for each. With 32 ways it can be negative. */
export type WayMask = number;

/** What some wires or flip-flops hold: up to 32 bits, or a list of such pieces. Missing pieces are 0. */
export type Bits = number | ArrayLike<number>;

/** A line address as two signed 32-bit halves. */
export interface LineAddress {
  readonly low: number;
  readonly high: number;
}

/** A line in a register, on its way into the arrays or out of them. */
export interface Line {
  low: number;
  high: number;
  dirty: boolean;
  /** They mean nothing unless the run `carriesData`. */
  readonly bytes: Uint8Array;
}

/** Some bytes of a line: those from `first` up to `end` whose strobe is 1. */
export interface Patch {
  first: number;
  end: number;
  /** How many bytes that is. */
  count: number;
  readonly strobes: Uint8Array;
  readonly bytes: Uint8Array;
}

/** One count of the result. */
export interface ActivityCounter {
  /** Adds 1 unless told otherwise, and pulses the count's event pin in this cycle. */
  add(amount?: number): void;
}

/** Counts the writes to an array of flip-flops, from which its energy follows. The technique keeps the values. */
export interface RegisterArray {
  /** Unless this is so, values are ignored, and one that is costly to make can be left out. */
  readonly countsFlips: boolean;
  /** A write of one row, with the old and the new value of as much of it as can change. */
  write(before: Bits, after: Bits): void;
  /** A write of a single register that starts as 0. A list is kept, so it must not be used again. */
  load(value: Bits): void;
  /** So many writes of a row, with the bits that they flip in all. */
  writeRows(writes: number, flips?: number): void;
  /** Writes of more or less than a row, with their bits and flips in all. By default one. */
  writeBits(bits: number, flips: number, writes?: number): void;
  /** The flips of a write that is counted apart. */
  flip(before: Bits, after: Bits): void;
}

/** Counts the use of an SRAM for each way, with a row for each set. */
export interface SramArray {
  read(set: number, ways: WayMask): void;
  /** Of a whole row, unless `bits` are given. */
  write(set: number, way: number, bits?: number): void;
}

/** A sleeping row keeps its bits, and one that is off loses them. */
export type LowPowerState = "sleep" | "off";

/** Moves single lines into a low-power state and out of it. `from` is the first cycle of the new state. */
export interface LineStates {
  /** The ways of a set that are in the low-power state. A lookup leaves them out. */
  lowWays(set: number): WayMask;
  /** These ways must be awake. */
  lower(set: number, ways: WayMask, from: number): void;
  /** These ways must be in the low-power state, as for `handOver`. */
  wake(set: number, ways: WayMask, from: number): void;
  /** They go on in a low-power state, but in another technique's count. That is no wake. */
  handOver(set: number, ways: WayMask, from: number): void;
}

/** The same for the tags and data of the whole sets from `first` up to `end`. The technique keeps lookups out. */
export interface SetStates {
  lower(first: number, end: number, from: number): void;
  wake(first: number, end: number, from: number): void;
  /** For a technique that keeps its own sums: each of these sets was low for so many more cycles, and woke so often. */
  add(first: number, end: number, cycles: number, wakes: number): void;
}

/** What a power policy sees of the array that it governs, which need not be a cache's. */
export interface PoweredArray {
  readonly sets: number;
  readonly ways: number;
  readonly allWays: WayMask;
  validWays(set: number): WayMask;
  dirtyWays(set: number): WayMask;
  /** For one technique at most. With `tags`, a line's tag shares the state of its data. */
  lineStates(state: LowPowerState, options: { tags: boolean }): LineStates;
  setStates(state: LowPowerState): SetStates;
  /** Invalidates clean lines, as part of a write that `writeAllValidBits` counts. No observer is told. */
  expire(set: number, ways: WayMask): void;
  writeAllValidBits(writes: number): void;
  /** For a technique that needs these bits of other sets than the present one, whatever `stateIn` says. */
  keepInFlops(bits: "valid" | "dirty"): void;
}

/** The lines of a cache. A line's home is the set that it indexes when all sets are in use. */
export interface CacheArray extends PoweredArray {
  homeOf(set: number, way: number): number;
  /** The valid ways of `set` whose lines would index `target`, if `sets` sets were in use. */
  waysIndexing(set: number, target: number, sets: number): WayMask;
  /** The valid ways whose lines would then index another set. */
  misplacedWays(set: number, sets: number): WayMask;
  /** Writes the data SRAM in this cycle. */
  writeBytes(set: number, way: number, patch: Patch): void;
  /** The SRAMs' `sleep_i` and `wake_i`, if toggles are estimated. */
  readonly sleepPins: SleepPins | undefined;
}

export interface SleepPins {
  /** From the next cycle, the banks from this set up sleep. */
  sleepFrom(set: number): void;
  /** From this cycle, a set of a sleeping bank is held awake, or is no longer. */
  holdAwake(set: number, awake: boolean): void;
}

/** Spreads the addresses over the sets that are in use. */
export interface SetIndex {
  /** The sets below this one are in use. It is a power of two, and at first all of them. */
  readonly sets: number;
  setOf(line: LineAddress): number;
  /** For a reconfiguration, which must also see to the lines that this misplaces. Observers are told. */
  resize(sets: number): void;
}
