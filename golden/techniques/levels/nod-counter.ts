import type { Design } from "../../../src/config/design.js";
import { type Flops, type Ledger, registerBits } from "../../core/ledger.js";
import { everyWay, type WayMask } from "../../core/way-mask.js";
import type { Directory, Levels } from "./levels.js";

/** For each home, how many of its lines sit in each of its partner sets. */
export class NodCounter implements Directory {
  private readonly allWays: WayMask;
  private readonly partners: number;
  private counters: Int32Array;
  private readonly flops: Flops;

  constructor(
    { sets, ways }: Design,
    ledger: Ledger,
    private readonly levels: Levels,
  ) {
    this.allWays = everyWay(ways);
    this.partners = levels.count - 1;
    this.counters = new Int32Array(sets * this.partners);
    this.flops = ledger.flops("nod", sets, this.partners * registerBits(ways));
  }

  /** The lines of a home in one of its partners. */
  linesIn(home: number, set: number): number {
    return this.counters[this.entry(home, set)];
  }

  waysToRead(home: number, set: number): WayMask {
    return this.linesIn(home, set) === 0 ? 0 : this.allWays;
  }

  put(set: number, _way: number, home: number): void {
    this.add(home, set, 1);
  }

  take(set: number, _way: number, home: number): void {
    this.add(home, set, -1);
  }

  clear(home: number): void {
    const row = this.counters.subarray(home * this.partners, (home + 1) * this.partners);
    this.flops.write(row, 0);
    row.fill(0);
  }

  keepIn(memory: ArrayBuffer, start: number): void {
    this.counters = new Int32Array(memory, start, this.counters.length);
  }

  writeAgain(writes: number): void {
    this.flops.rowWrites += writes;
  }

  private add(home: number, set: number, lines: number): void {
    if (set === home) return;
    const entry = this.entry(home, set);
    this.flops.write(this.counters[entry], this.counters[entry] + lines);
    this.counters[entry] += lines;
  }

  private entry(home: number, set: number): number {
    return home * this.partners + this.levels.placeOf(home, set) - 1;
  }
}
