import {
  type CacheArray,
  type ModelContext,
  type Observer,
  type RegisterArray,
  registerBits,
  type WayMask,
} from "cachesmith/plugin";
import type { Options } from "./keys.js";
import type { Levels } from "./model-levels.js";

/**
 * Has a word for each home and each of its partner sets: how many of the home's lines are there (`nod`), or in
 * which ways (`vsl`). To steer, it has one for the home set too.
 */
export class Directory implements Observer {
  private readonly array: CacheArray;
  private readonly hasBitmaps: boolean;
  /** The first place that has a word. The home is place 0. */
  private readonly firstPlace: number;
  private readonly places: number;
  private readonly words: Int32Array;
  private readonly registers: RegisterArray;

  constructor(
    cache: ModelContext,
    { directory, steer }: Options,
    private readonly levels: Levels,
  ) {
    const { sets, ways } = cache.array;
    this.array = cache.array;
    this.hasBitmaps = directory === "vsl";
    this.firstPlace = steer ? 0 : 1;
    this.places = levels.count - this.firstPlace;
    this.words = new Int32Array(sets * this.places);
    const { config, rows, banks } = cache.design;
    const bits = this.places * (this.hasBitmaps ? ways : registerBits(ways));
    // A line only ever moves among the sets that share a row of the banks, so their homes share one here.
    this.registers =
      config.stateIn === "sram" && !steer && rows > 1
        ? cache.table(directory, rows, banks * bits)
        : cache.registers(directory, sets, bits);
  }

  /** The ways that a lookup for this home must read in one of its places; none if it can be skipped. */
  waysToRead(home: number, place: number): WayMask {
    const word = this.words[home * this.places + place - this.firstPlace];
    return this.hasBitmaps || word === 0 ? word : this.array.allWays;
  }

  lineWritten(set: number, way: number): void {
    this.add(set, way, 1);
  }

  invalidated(set: number, way: number): void {
    this.add(set, way, -1);
  }

  cleared(home: number): void {
    const row = this.words.subarray(home * this.places, (home + 1) * this.places);
    this.registers.write(row, 0);
    row.fill(0);
  }

  private add(set: number, way: number, sign: number): void {
    const home = this.array.homeOf(set, way);
    const place = this.levels.placeOf(home, set) - this.firstPlace;
    if (place < 0) return;
    const at = home * this.places + place;
    const before = this.words[at];
    this.words[at] = this.hasBitmaps ? before ^ (1 << way) : before + sign;
    this.registers.write(before, this.words[at]);
  }
}
