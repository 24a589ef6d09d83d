/** Some keys of a configuration, as a user writes them. */
export type Keys = Record<string, unknown>;

/** Random choices that are the same for the same seed. */
export interface Dice {
  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number;
  chance(percent: number): boolean;
  pick<Item>(items: readonly Item[]): Item;
}

/** Draws keys that turn a technique on, in a cache that has been drawn so far. Keys that do not fit are drawn again. */
export type Draw = (dice: Dice, cache: Readonly<Keys>) => Keys;

/** An awkward cache, which is linted, synthesized and co-simulated in Icarus. */
export interface Corner {
  /** What differs from 64 bytes in 2 ways, with 8-byte lines, 4-byte words and 12-bit addresses. */
  keys: Keys;
  /** The keys of other techniques, by name. Without one of them, the corner does without its keys. */
  with?: Record<string, Keys>;
  /** Costlier checks. Between them, a technique's mutated corners must use each of its templates. */
  also?: readonly ("verilator" | "mutation")[];
  /** Makes a corner of each of the core's edge cases, such as one way, one set or a line of one byte. */
  atEveryEdge?: boolean;
}

/**
 * The caches in which a technique is checked. Keep windows and intervals a few cycles long, so that they end
 * in the middle of all else.
 */
export interface Samples {
  /** One for each variant that has hardware of its own. The soak pairs each with every other that it can. */
  draws?: readonly Draw[];
  corners?: Record<string, Corner>;
  /** A count that is above 0 in each of its corners, which shows that it was at work. */
  shows?: string;
  /** The least that turns it on, and each variant that has other pins or partners. The manual lists these. */
  examples?: Record<string, Keys>;
}
