// The questions that the core asks. Each technique in ../techniques answers some, and ../assemble.ts
// chooses among them. A technique owns its state and counts its own flip-flops; it never moves the
// clock, and reaches the SRAMs only by asking the core.

import type { Patch } from "./patch.js";
import type { Probe, Reach } from "./probe.js";
import type { CarriedLine } from "./registers.js";
import type { LineAddress, Request } from "./request.js";
import type { WayMask } from "./way-mask.js";
import type { WayTable } from "./way-table.js";

/** Where to look: a list of probes, given one at a time because most accesses need only the first. */
export interface Lookup {
  /**
   * Whether a short cut may repeat a first probe that hit. That probe must be of an awake set, and stay as
   * it is until another line of its row is accessed, or there is a command or a change.
   */
  readonly steady: boolean;
  /** Changes no state but its own place in the list. */
  first(request: Request, probe: Probe): void;
  /** Aims the probe again, or returns false at the end of the list. */
  next(request: Request, probe: Probe): boolean;
}

/** Where to look: latches that can answer a primary probe in place of the arrays. */
export interface ProbeBuffer {
  /** The key of the probes that it answers now, or a negative number. */
  readonly held: number;
  keyOf(home: number, set: number): number;
  /**
   * Primary probes in a row: it answered some, and followed the rest to the arrays. The last had this
   * key and set. Returns the cycles by which it delayed them.
   */
  probed(answered: number, followed: number, key: number, set: number): number;
  /** A primary write hit. Returns whether the data array is to be written as well. */
  write(way: number, patch: Patch): boolean;
  /** Whether it matters which bytes were written. If not, writes may be counted apart, by the next three. */
  readonly keepsBytes: boolean;
  /** Whether it has been written since it was filled. It forgets that until `giveMarks`. */
  takeMarks(): boolean;
  /** Meanwhile this many probes have cleared marks. */
  giveMarks(clearings: number, leavesMarks: boolean): void;
  /** Counts writes, with their bytes in all. */
  wroteAgain(writes: number, bytes: number): void;
  /** Brings what the array of this way gave up to date. */
  overlay(way: number, line: Uint8Array): void;
  giveUp(): void;
  /** Counts the times that it was given up and filled again, among probes that `probed` is told of. */
  gaveUpAgain(times: number): void;
}

/** Where to look: a copy of one line, which answers the first probe of an access to it. */
export interface LineLatch {
  readonly way: number;
  readonly bytes: Uint8Array;
  holds(line: LineAddress): boolean;
}

/** Where to look last: clean copies of lines that picks have displaced. */
export interface Reserve {
  keep(line: CarriedLine): void;
  /** Moves the line into a register, or returns false if it is not here. */
  take(line: LineAddress, into: CarriedLine): boolean;
}

export const leavesCache = -1;

/** Where to put a line, and the lines that it displaces. `found` is how the access's lookup ended. */
export interface Placement {
  /** The set into which a requested line is installed. */
  setFor(request: Request): number;
  /** Whether a primary hit is taken and installed again. Never so in the first probe. */
  promotes(found: Probe): boolean;
  pick(set: number, found: Probe): number;
  /** The set to which the line in this way moves on, or `leavesCache`. */
  nextSet(set: number, way: number, found: Probe): number;
  /** Gives the line that has been put into this way its age. */
  age(set: number, way: number, found: Probe): void;
}

/** Where to put: the order in which the valid ways of a set are given up. */
export interface Replacement {
  /** Called once for each pick in a full set, with the ways that it may choose. */
  victim(set: number, ways: WayMask): number;
  hit(set: number, way: number): void;
  /** Counts hits, each on the way of its set's last hit, which must change nothing. */
  hitAgain(times: number): void;
  put(set: number, way: number): void;
  clear(set: number): void;
}

/** State that follows every line. While there is any, no line leaves without its tag being read. */
export interface LineTracker {
  put(set: number, way: number, home: number): void;
  take(set: number, way: number, home: number): void;
  clear(set: number): void;
}

/** State that follows what the core does. Each call is about the clock's present cycle. */
export interface Follower {
  /** The core accepts an access. */
  accepted?(request: Request): void;
  /** A `hit` or a `put`. */
  used?(set: number, way: number): void;
  /** Counts uses, each of the way last used in its set and with no change since, which must alter nothing. */
  usedAgain?(times: number): void;
  /** A primary hit that leaves the line where it is. */
  hit?(found: Probe, request: Request): void;
  picked?(): void;
  put?(set: number, way: number, line: CarriedLine): void;
  /** The put of the line that was asked for. */
  installed?(way: number, line: CarriedLine): void;
  cleared?(set: number): void;
  /** A command takes one line. */
  removed?(set: number, way: number): void;
  /** The first cycle of a command, or of any change but one to the present mode. */
  interrupted?(by: "command" | "change"): void;
  /** From the next cycle, `levels` keeps this many sets awake. */
  modeChanged?(awakeSets: number): void;
}

/** Tags of its own, which each miss that will install a line looks up beside the core's work. */
export interface MissHistory {
  /** In the miss's last result cycle. */
  record(set: number, line: LineAddress): void;
  /** The first cycle in which that miss may install its line. */
  readonly freeFrom: number;
}

/** What is awake: sets that sleep, and wake only for the work in hand. Calls are about the present cycle. */
export interface Sleepers {
  /** A step needs this set. Returns the cycles that it waits. */
  need(set: number): number;
  /** Whether this set is awake only because a step needed it. */
  isWoken(set: number): boolean;
  /** No set that was woken for the work in hand is needed any longer. */
  release(): void;
  /** Counts wakes in the bank that starts with this set, with their cycles until release in all. */
  wokeAgain(set: number, wakes: number, cycles: number): void;
}

/** What is awake: rows that rest until they are needed, and then stay awake. */
export interface RowPower {
  /** The ways that a probe needs. It leaves out the others if they rest. */
  readonly probeNeeds: WayMask;
  /** Whether a line's tag rests with its data. */
  readonly tagsRest: boolean;
  /** A step needs these ways of a set. Returns the cycles that it waits. */
  need(set: number, ways: WayMask): number;
  usable(set: number): WayMask;
  /**
   * Whether a first probe of this set reads the same rows for as long as a `Lookup` is steady, and its
   * access wakes nothing, unless by entering another zone.
   */
  isSteady(set: number): boolean;
  /** Only if it alone decides `usable`, and a set is steady whenever the ways that a probe needs are usable. */
  readonly table?: WayTable;
  readonly zone?: Zone;
}

/** Where sets wake in groups: the index bits that name a group, and their value in the one last needed. */
export interface Zone {
  readonly mask: number;
  readonly current: number;
  /**
   * As `need`, for the steps of one run of hits. Each is two words: its set, and how many cycles before
   * `later` it starts if none waits. Returns the sum of their waits.
   */
  needAll(steps: Int32Array, later: number): number;
  /** How many of those steps waited. */
  readonly stalls: number;
}

/** Lines that must leave: the ways named, in each set from `first` up to `end`. */
export interface Purge {
  readonly first: number;
  readonly end: number;
  readonly readsTags: boolean;
  unwanted(set: number): WayMask;
}

/** What the core has to do after the first cycle of a change: wait some cycles, and then perhaps purge. */
export interface Change {
  readonly wait?: number;
  readonly purge?: Purge;
  /** Called in the cycle in which the change is done. */
  readonly finish?: () => void;
  /** If it alters one set and nothing else. */
  readonly onlySet?: number;
}

/** What is awake: the shapes that a cache can take, numbered from 1. */
export interface Modes {
  readonly count: number;
  readonly current: number;
  /** A change to a different mode starts in the clock's present cycle. */
  enter(mode: number): Change;
}

/** Where to look, as software chooses it. */
export interface ModeStack {
  push(mode: number): void;
  pop(): void;
}

/** When to change. Each call is about the clock's present cycle. */
export interface Controller {
  /** A response is taken. Returns whether the next request may be accepted in the same cycle. */
  responded(outcome: Reach): boolean;
  /** For how many cycles from now, and how many responses, it will do nothing but count. */
  quietCycles(): number;
  quietResponses(): number;
  /** The responses of primary hits, within those limits. */
  quietHits(hits: number): void;
  /** So many of those had this outcome instead. Without this, a short cut plays no miss. */
  quietMisses?(outcome: Reach, responses: number): void;
  isPending(): boolean;
  /** The pending change starts. */
  start(): Change;
  /**
   * With nothing pending and the cache idle until `limit`: the first cycle in which something could be,
   * or else `limit`. On the way it may count off changes that would alter nothing.
   */
  idleUntil(limit: number): number;
}

/** Registers between the processor and the core. */
export interface CpuAdapter {
  /** Takes an access in. Returns the stall of its last handshake. */
  receive(request: Request): number;
}
