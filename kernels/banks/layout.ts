// Where everything lies in the memory of kernels/banks.ts, in bytes. The model imports this file too.

/** Words, from address 0. */
export enum Variable {
  /** The index bits below those that name the group. */
  Shift,
  /** The length of each group's list of successors. */
  Successors,
  Learns,
  WakeCycles,
  Current,
  /** How many of the steps of the last `need` had to wait. */
  Stalls,
}

/** Of 64 bits. */
export enum Total {
  /** Counts the runs of the timer, each of which ends when it expires. */
  Run,
  UsableFrom,

  // In this window.
  Switches,
  StateFlips,
  Learnings,
  ListFlips,
}
export const totalsStart = 32;

/** Of 64 bits, for each group. */
export enum Group {
  /** The run of the timer in which it last woke. */
  WokenIn,
  /** In this window: its wakes, and the cycles in which it woke less those in which it fell asleep. */
  Wakes,
  Slept,
}
export const sumsPerGroup = 4;
export const groupsStart = 128;
const mostGroups = 256;

/** A byte for each group: for how many reasons it is awake. */
export const holdsStart = groupsStart + 8 * sumsPerGroup * mostGroups;

/** A byte for each successor of each group. */
export const listBytes = 8;
export const listsStart = holdsStart + mostGroups;

/** What `need` takes: for each step its set, and how many cycles before some later one it starts. */
export const stepsStart = listsStart + listBytes * mostGroups;
