import type { Design } from "../../../src/config/design.js";
import { type Flops, type Ledger, registerBits } from "../../core/ledger.js";
import type { Replacement } from "../../core/seams.js";
import { lowestWay, type WayMask, withoutLowest } from "../../core/way-mask.js";
import { RecencyLists } from "./recency-lists.js";

/** Gives up the least recently used way. With one way it has no flip-flops. */
export class Lru implements Replacement {
  private readonly ways: number;
  /** For each way, how many uses there had been at its last, so that one store keeps the order. Then the total. */
  private lastUse: Float64Array;
  private readonly totalAt: number;
  private readonly flops: Flops | undefined;
  private readonly lists: RecencyLists | undefined;

  constructor({ sets, ways }: Design, ledger: Ledger) {
    this.ways = ways;
    this.totalAt = sets * ways;
    this.lastUse = new Float64Array(this.totalAt + 1);
    this.flops = ways > 1 ? ledger.flops("recency", sets, ways * registerBits(ways - 1)) : undefined;
    this.lists = this.flops?.countsFlips ? new RecencyLists(sets, ways, this.flops) : undefined;
  }

  /** Moves the order, which must still be unused, to this place in a kernel's memory. */
  keepIn(memory: ArrayBuffer, start: number): void {
    this.lastUse = new Float64Array(memory, start, this.lastUse.length);
  }

  /** The least recent of some valid ways. */
  victim(set: number, ways: WayMask): number {
    const { lastUse } = this;
    const first = set * this.ways;
    let oldest = lowestWay(ways);
    for (let rest = withoutLowest(ways); rest !== 0; rest = withoutLowest(rest)) {
      const way = lowestWay(rest);
      if (lastUse[first + way] < lastUse[first + oldest]) oldest = way;
    }
    return oldest;
  }

  hit(set: number, way: number): void {
    this.put(set, way);
  }

  hitAgain(times: number): void {
    if (this.flops !== undefined) this.flops.rowWrites += times;
  }

  put(set: number, way: number): void {
    this.lastUse[set * this.ways + way] = ++this.lastUse[this.totalAt];
    if (this.flops !== undefined) this.flops.rowWrites++;
    this.lists?.use(set, way);
  }

  /** Two ways change places in the order. */
  swap(set: number, one: number, other: number): void {
    const { lastUse } = this;
    const first = set * this.ways;
    const time = lastUse[first + one];
    lastUse[first + one] = lastUse[first + other];
    lastUse[first + other] = time;
    if (this.flops !== undefined) this.flops.rowWrites++;
    this.lists?.swap(set, one, other);
  }

  /** Old times can stay: every way is put again before the set is next full. */
  clear(set: number): void {
    if (this.flops !== undefined) this.flops.rowWrites++;
    this.lists?.clear(set);
  }
}
