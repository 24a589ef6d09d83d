import {
  lowestWay,
  type Replacement,
  registerBits,
  type WayMask,
  withoutLowest,
} from "../../src/common/model.js";
import type { ActivityCounters } from "./activity-counters.js";
import type { Lines } from "./lines.js";
import type { Registers } from "./register-array.js";

/** Gives up the least recently used way. With one way it has no flip-flops. */
export class Lru implements Replacement {
  private readonly ways: number;
  private readonly lastUse: Float64Array;
  private readonly totalAt: number;
  private readonly registers: Registers | undefined;
  /** Each set's ways as the hardware lists them, newest first. Only a count of flips needs that. */
  private readonly lists: Uint8Array | undefined;

  constructor(
    { sets, ways, state }: Lines,
    counters: ActivityCounters,
    readonly hitsRenew: boolean,
  ) {
    this.ways = ways;
    this.lastUse = state.lastUse;
    this.totalAt = sets * ways;
    this.registers = ways > 1 ? counters.table("recency", sets, ways * registerBits(ways - 1)) : undefined;
    this.lists = counters.countsFlips ? new Uint8Array(sets * ways).map((_, at) => at % ways) : undefined;
  }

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
    if (this.hitsRenew) this.written(set, way);
  }

  written(set: number, way: number): void {
    this.lastUse[set * this.ways + way] = ++this.lastUse[this.totalAt];
    this.registers?.writeRows(1, 0);
    if (this.lists !== undefined) this.moveToFront(this.lists, set, way);
  }

  swap(set: number, one: number, other: number): void {
    const { lastUse, lists } = this;
    const first = set * this.ways;
    const time = lastUse[first + one];
    lastUse[first + one] = lastUse[first + other];
    lastUse[first + other] = time;
    this.registers?.writeRows(1, 0);
    if (lists === undefined) return;
    const swapped = (way: number) => (way === one || way === other ? one + other - way : way);
    this.relist(lists, set, (list) => list.map(swapped));
  }

  /** Old times can stay: every way is written again before the set is next full. */
  cleared(set: number): void {
    this.registers?.writeRows(1, 0);
    if (this.lists !== undefined) this.relist(this.lists, set, (list) => list.map((_, place) => place));
  }

  /** Apart, because a function that can make a closure allocates on every call. */
  private moveToFront(lists: Uint8Array, set: number, way: number): void {
    this.relist(lists, set, (list) => [way, ...list.filter((other) => other !== way)]);
  }

  private relist(lists: Uint8Array, set: number, change: (list: Uint8Array) => ArrayLike<number>): void {
    const list = lists.subarray(set * this.ways, (set + 1) * this.ways);
    const changed = change(list);
    this.registers?.flip(list, changed);
    list.set(changed);
  }
}
