// The extension points of the golden model. A technique owns its state and counts its own flip-flops.
// Every call is about the present cycle.
import type { Line, LineAddress, Patch, WayMask } from "./model-arrays.js";
import type { Pins } from "./model-pins.js";
import type { Access, ModelPort, Outcome } from "./model-ports.js";

/** What a technique adds. A later technique's part replaces an earlier one's, unless it says that they add up. */
export interface ModelParts {
  /** By default, one lookup of every way. */
  lookup?: LookupPolicy;
  buffer?: LookupBuffer;
  victimCache?: VictimCache;
  /** By default a line goes into the set that it indexes, and what it displaces leaves. */
  placement?: Placement;
  /** The ways among which the default placement chooses. By default all. */
  availableWays?(set: number): WayMask;
  /** By default LRU. */
  replacement?: Replacement;
  /** In the last result cycle of a miss that will write a line. Returns the cycles until it may do so. */
  beforeRefill?(set: number, line: LineAddress): number;
  /** Under `fastWrites`: whether this request must wait until the write before it is in the arrays. They add up. */
  blockedByWrites?(access: Access): boolean;
  /** They add up: a step waits for each in turn. */
  power?: PowerPolicy;
  /** They add up. */
  observer?: Observer;
  modes?: Modes;
  modeStack?: ModeStack;
  /** Stands between the requester and the cache, and keeps one record in flight. */
  cpuBus?: BusAdapter;
  /** Stands between the cache and memory. */
  memoryBus?: BusAdapter;
  /** Called once, and only if toggles are estimated, to add the pins that it gives the cache. They add up. */
  pins?(pins: Pins): void;
  /**
   * Lets the fast path count hits in place of playing them, if every technique in the cache says so. It
   * promises that after a hit in a set's first lookup, another on that line is found alike, takes as long
   * and changes nothing but counts, until that set is used otherwise or there is a reconfiguration or a
   * command. The hits that the fast path takes do not reach an observer's `accepted` or `hit`.
   */
  repeatable?: boolean;
  /** For a repeatable technique to which that does not quite apply. */
  fastPath?: FastPathPart;
}

/** One array lookup: a read of some ways of one set. After an access's last, it says where the line is. */
export interface ArrayLookup {
  /** How the access ends if this lookup hits. After the last has failed, a miss. */
  readonly outcome: Outcome;
  readonly set: number;
  readonly tagWays: WayMask;
  /** The way that has hit, or `noWay`. */
  readonly way: number;
  /** Whether a buffer has answered in place of the arrays. */
  readonly buffered: boolean;
  /** For the policy to keep its place in. It is 0 at the start of an access. */
  position: number;
  /** Reads the tags of these ways. If the access wants data, it reads that of `dataWays`: by default the same. */
  aim(outcome: Outcome, set: number, tagWays: WayMask, dataWays?: WayMask): void;
}

/** Where to look for a line. If a read hits a way whose data was not read, the core reads that next. */
export interface LookupPolicy {
  /** Aims the first lookup, and changes no state. */
  first(access: Access, lookup: ArrayLookup): void;
  /** Aims another after one has failed, or returns false. Without this there is no other. */
  next?(access: Access, lookup: ArrayLookup): boolean;
  /** Whether a command for one line looks this way too. If not, it reads all tags of the indexed set. */
  readonly servesCommands?: boolean;
  /**
   * Lets the fast path make first lookups by itself. It says that each reads, in the indexed set, tag and
   * data of the valid ways whose `low` address agrees with the access in these bits; with 0, of every way.
   */
  readonly addressFilter?: number;
}

/** Latches that can answer an access's first lookup, in one cycle and with no array read. */
export interface LookupBuffer {
  answers(access: Access, set: number): boolean;
  /** It has not answered. Returns the cycles by which it delays the arrays' lookup. */
  bypassed?(access: Access, set: number): number;
  /** The first lookup has failed. */
  missed?(): void;
  /** A primary read hit. Given the data SRAM's output, if the run carries data, it returns the line's bytes. */
  read(hit: ArrayLookup, access: Access, output: Uint8Array | undefined): Uint8Array | undefined;
  /** A primary write hit. Returns whether the data SRAM is written too. */
  write(hit: ArrayLookup, patch: Patch): boolean;
  /** The line that was asked for is written into the arrays. */
  refilled?(line: Line): void;
}

/** Clean copies of displaced lines. It is asked after the last lookup has failed, and its hits are secondary. */
export interface VictimCache {
  keep(line: Line): void;
  /** Moves the line into a register, or returns false if it is not here. */
  take(address: LineAddress, into: Line): boolean;
}

/** Where a line goes, and the lines that it displaces. `found` is the access's last lookup. */
export interface Placement {
  /** The way that is to take a line: first in the indexed set, and then in each `nextSet`. */
  chooseWay(set: number, found: ArrayLookup): number;
  /** The set to which the line in this way moves on, or `leavesCache`. */
  nextSet(set: number, way: number, found: ArrayLookup): number;
  /** Tells the replacement policy of a line write. */
  written(set: number, way: number, found: ArrayLookup): void;
  /** Whether a primary hit is taken out and placed again. Never so in the first lookup. */
  promotes?(found: ArrayLookup): boolean;
  /** Whether a hit can ever have to move: one that `promotes` picks, or one that is not primary. */
  readonly movesHits?: boolean;
  /** Whether even a clean victim has its tag read, so that observers see it invalidated. */
  readonly readsVictimTags?: boolean;
}

/** The order in which the valid ways of a set are given up. The core uses invalid ways first. */
export interface Replacement {
  /** Called once for each victim, with the ways that it may choose. */
  victim(set: number, ways: WayMask): number;
  /** A primary hit. */
  hit?(set: number, way: number): void;
  /** A line write. */
  written?(set: number, way: number): void;
  /** A flush or an invalidate of the whole cache empties this set. */
  cleared?(set: number): void;
  /** Two ways change places in the order. Only a policy that keeps ages has this. */
  swap?(set: number, one: number, other: number): void;
}

/** Wakes the rows that a step needs. */
export interface PowerPolicy {
  /** Starts to wake what is needed of these ways, and returns the wake stall. Otherwise it is for maintenance. */
  wake(set: number, ways: WayMask, forAccess: boolean): number;
  /** The ways that a lookup needs. By default none: it leaves out those that are in a low-power state. */
  readonly lookupNeeds?: WayMask;
  /** The ways that have begun to wake with no step waiting for them. A lookup leaves them out too. */
  waking?(set: number): WayMask;
  /** The work in hand is done with what was woken for it. */
  release?(): void;
}

/** State that follows what the core does. */
export interface Observer {
  accepted?(access: Access): void;
  /** A primary hit that leaves the line where it is. */
  hit?(found: ArrayLookup, access: Access): void;
  /** Such a hit, or a line write. */
  used?(set: number, way: number): void;
  /** The miss unit starts to make room for a line. */
  makingRoom?(): void;
  lineWritten?(set: number, way: number, line: Line): void;
  /** A valid line is taken out of its way, whose tag is still there. An overwritten clean victim is not. */
  invalidated?(set: number, way: number): void;
  /** It was a command for one line that did so. */
  removed?(set: number, way: number): void;
  /** A flush or an invalidate of the whole cache empties this set. No line is `invalidated` by that. */
  cleared?(set: number): void;
  /** The first cycle of a command or of a reconfiguration. */
  interrupted?(by: "command" | "reconfiguration"): void;
  /** From the next cycle this many sets are in use. */
  resized?(sets: number): void;
}

/** What the core does after a reconfiguration's first cycle, in this order. Then it is done. */
export interface Reconfiguration {
  /** Cycles. */
  readonly wait?: number;
  readonly flush?: SelectiveFlush;
  /** Called in the cycle in which it is done. */
  readonly finish?: () => void;
  /** If it alters one set and nothing else. */
  readonly onlySet?: number;
}

/** Writes back and invalidates some ways of each set from `first` up to `end`. */
export interface SelectiveFlush {
  readonly first: number;
  readonly end: number;
  /** Whether each set's tags must be read to know which. */
  readonly scansTags: boolean;
  ways(set: number): WayMask;
  /** Called in the cycle that drops them. */
  dropped?(set: number): void;
}

/** The shapes that software can ask for, from 1 to `traits.modes`. */
export interface Modes {
  readonly current: number;
  /** The first cycle of a reconfiguration to a different one. */
  enter(mode: number): Reconfiguration;
}

/** Software's `push` and `pop`. Each is a reconfiguration that asks nothing of the core. */
export interface ModeStack {
  push(mode: number): void;
  pop(): void;
}

/** Joins two ports. It draws the stalls of the requests that it carries, so the test bench adds none. */
export type BusAdapter = (upstream: ModelPort, downstream: ModelPort) => void;

/** What the fast path has to ask or tell one technique. */
export interface FastPathPart {
  /** Whether hits in this set can be repeated now. */
  admits?(set: number): boolean;
  /** For a buffer that answers whenever an access has the same key as the one before. */
  readonly buffer?: BufferedRuns;
  /** For a power policy that acts whenever an access is in another group of sets than the one before. */
  readonly groups?: GroupedRuns;
}

export interface BufferedRuns {
  /** The bits of a line address that are its key. Only a reconfiguration changes them. */
  readonly keyMask: number;
  /** The key that it answers now, or −1. */
  readonly key: number;
  /** Whether it has been written since it was filled. */
  readonly isWritten: boolean;
  /** If so, the fast path takes no write, and nothing while the buffer `isWritten`. */
  readonly defersWrites: boolean;
  /**
   * Of a run of hits that are all counted as answered, so many were `lookups` of the arrays, and so many
   * of those found it written. It now has this key, and is written or not.
   */
  ran(lookups: number, afterWrites: number, key: number, isWritten: boolean): void;
}

export interface GroupedRuns {
  /** The bits of a set's number that name its group, and their value in the last access. */
  readonly mask: number;
  readonly current: number;
  /**
   * Takes the hits of a run that enter another group, and returns their wake stalls in all. Each is two
   * words of `log`: those bits, and how many cycles before `later` it would start if none were stalled.
   */
  enter(log: Int32Array, hits: number, later: number): number;
}
