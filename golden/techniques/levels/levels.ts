import type { Design } from "../../../src/config/design.js";
import type { LineTracker } from "../../core/seams.js";
import type { WayMask } from "../../core/way-mask.js";

/** Knows which sets hold lines of each home. */
export interface Directory extends LineTracker {
  /** The ways of a set that a probe for this home must read; none if it can be skipped. */
  waysToRead(home: number, set: number): WayMask;
  /** Moves its words, which must still be 0, to a kernel's memory. A home has a word for each level at most. */
  keepIn(memory: ArrayBuffer, start: number): void;
  /** Counts the writes of that kernel. */
  writeAgain(writes: number): void;
}

/** The mode of a variable level cache, and the places that docs/techniques.md names. */
export class Levels {
  mode = 1;
  /** The mode that the controller wants. */
  target = 1;
  private readonly sets: number;
  private readonly indexBits: number;

  constructor(
    readonly count: number,
    design: Design,
  ) {
    this.sets = design.sets;
    this.indexBits = design.indexBits;
  }

  /** The sets below this one are awake. */
  get awakeSets(): number {
    return this.sets >> (this.mode - 1);
  }

  active(home: number): number {
    return home & (this.awakeSets - 1);
  }

  lower(level: number, home: number): number {
    const size = this.sets >> level;
    return size + (home & (size - 1));
  }

  partner(level: number, home: number): number {
    const size = this.sets >> level;
    return (home & (2 * size - 1)) ^ size;
  }

  /** The level k for which a sleeping set is some home's lower(k). */
  levelOf(set: number): number {
    return this.indexBits - 31 + Math.clz32(set);
  }

  /** For a set that a line of this home may be in: 0 if it is the home, k if it is partner(k). */
  placeOf(home: number, set: number): number {
    const difference = home ^ set;
    return difference === 0 ? 0 : this.levelOf(difference & -difference);
  }

  mayHold(set: number, home: number): boolean {
    const place = this.placeOf(home, set);
    return place === 0 || (place < this.count && this.partner(place, home) === set);
  }
}
