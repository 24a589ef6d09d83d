/** The mode of a variable level cache, and the places in which a line can be. */
export class Levels {
  mode = 1;

  constructor(
    readonly count: number,
    readonly sets: number,
  ) {}

  /** The sets below this one are awake. */
  get awakeSets(): number {
    return this.sets >> (this.mode - 1);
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
    return Math.clz32(set) - Math.clz32(this.sets);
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
