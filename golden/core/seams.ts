// The questions that the core asks. Each file in ../techniques answers one, and ../assemble.ts
// chooses among them. A technique owns its state and counts its own flip-flops; it never moves the
// clock, and reaches the SRAMs only by asking the core.

import type { Patch } from "./patch.js";
import type { Probe, Reach } from "./probe.js";
import type { Request } from "./request.js";
import type { WayMask } from "./way-mask.js";

/**
 * Where to look: a list of probes, given one at a time because most accesses need only the first.
 * `HitRun` relies on the first being of an awake set, and changing only with its row's lines or the mode.
 */
export interface Lookup {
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
  /** Brings what the array of this way gave up to date. */
  overlay(way: number, line: Uint8Array): void;
  giveUp(): void;
}

export const leavesCache = -1;

/** Where to put a line, and the lines that it displaces. `found` is how the access's lookup ended. */
export interface Placement {
  /** The set into which a requested line is installed. */
  setFor(request: Request): number;
  pick(set: number, found: Probe): number;
  /** The set to which the line in this way moves on, or `leavesCache`. */
  nextSet(set: number, way: number, found: Probe): number;
}

/** Where to put: the order in which the valid ways of a set are given up. */
export interface Replacement {
  /** Called once for each pick in a full set. */
  victim(set: number): number;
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

/** How the rows of one SRAM spent a window, other than awake. */
export interface Rest {
  readonly wakes: number;
  readonly sleepRowCycles: number;
  readonly offRowCycles: number;
}

/** What is awake. Each call is about the clock's present cycle. */
export interface Power {
  /** A step needs these ways of a set. Returns the cycles that it waits. */
  need(set: number, ways: WayMask): number;
  /** Whether this set is awake only because a step needed it. */
  isWoken(set: number): boolean;
  /** No set that was woken for the work in hand is needed any longer. */
  release(): void;
  /** Ends a window just before cycle `end`, and says how each SRAM spent it. */
  closeWindow(end: number): (array: "tag" | "data", bank: number, way: number) => Rest;
}

/** Lines that must leave: in each of the first `sets` sets, which are awake, the ways named. */
export interface Purge {
  readonly sets: number;
  unwanted(set: number): WayMask;
}

/** What the core has to do before a new mode can be used: wait some cycles, and then perhaps purge. */
export interface Transition {
  readonly wait: number;
  readonly purge?: Purge;
}

/** What is awake: the shapes that a cache can take, numbered from 1. */
export interface Modes {
  readonly count: number;
  readonly current: number;
  /** A different mode holds from the clock's present cycle. */
  enter(mode: number): Transition;
}

export const noMode = 0;

/** When to change. Each call is about the clock's present cycle. */
export interface Controller {
  /** A response is taken. Returns whether the next request may be accepted in the same cycle. */
  responded(outcome: Reach): boolean;
  /** For how many cycles from now, and how many responses, it will do nothing but count. */
  quietCycles(): number;
  quietResponses(): number;
  /** The responses of primary hits, within those limits. */
  quietHits(hits: number): void;
  /** The mode that is pending, or `noMode`. */
  pending(): number;
  /** With nothing pending, the first cycle in which something could be if the cache stayed idle. */
  quietUntil(): number;
  /** A change to this mode starts. */
  changing(mode: number): void;
  /** Counts what it does up to, but not in, cycle `end`. */
  closeWindow(end: number): void;
}
