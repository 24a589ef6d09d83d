import type { Design } from "../../../src/config/design.js";
import type { Flops, Ledger } from "../../core/ledger.js";
import type { WayMask } from "../../core/way-mask.js";
import type { Directory, Levels } from "./levels.js";

/** For each home, the ways that hold its lines in each partner set and, to steer, in the home set too. */
export class VslBitmap implements Directory {
  /** The first place that has a bitmap: the home is place 0. */
  private readonly firstPlace: number;
  private readonly places: number;
  private bitmaps: Int32Array;
  private readonly flops: Flops;

  constructor(
    { sets, ways }: Design,
    ledger: Ledger,
    private readonly levels: Levels,
    private readonly steers: boolean,
  ) {
    this.firstPlace = steers ? 0 : 1;
    this.places = levels.count - this.firstPlace;
    this.bitmaps = new Int32Array(sets * this.places);
    this.flops = ledger.flops("vsl", sets, this.places * ways);
  }

  waysToRead(home: number, set: number): WayMask {
    return this.bitmaps[this.entry(home, set)];
  }

  put(set: number, way: number, home: number): void {
    this.mark(set, way, home, 1);
  }

  take(set: number, way: number, home: number): void {
    this.mark(set, way, home, 0);
  }

  clear(home: number): void {
    const row = this.bitmaps.subarray(home * this.places, (home + 1) * this.places);
    this.flops.write(row, 0);
    row.fill(0);
  }

  keepIn(memory: ArrayBuffer, start: number): void {
    this.bitmaps = new Int32Array(memory, start, this.bitmaps.length);
  }

  writeAgain(writes: number): void {
    this.flops.rowWrites += writes;
  }

  private mark(set: number, way: number, home: number, bit: number): void {
    if (set === home && !this.steers) return;
    const entry = this.entry(home, set);
    const ways = (this.bitmaps[entry] & ~(1 << way)) | (bit << way);
    this.flops.write(this.bitmaps[entry], ways);
    this.bitmaps[entry] = ways;
  }

  private entry(home: number, set: number): number {
    return home * this.places + this.levels.placeOf(home, set) - this.firstPlace;
  }
}
