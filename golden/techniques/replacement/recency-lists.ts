import type { Flops } from "../../core/ledger.js";

/** The order of each set's ways as the hardware stores it, newest first. Only a count of flips needs it. */
export class RecencyLists {
  private readonly lists: Uint8Array;
  private readonly fresh: Uint8Array;

  constructor(
    sets: number,
    private readonly ways: number,
    private readonly flops: Flops,
  ) {
    this.lists = new Uint8Array(sets * ways).map((_, index) => index % ways);
    this.fresh = this.lists.slice(0, ways);
  }

  use(set: number, way: number): void {
    const list = this.listOf(set);
    const before = list.slice();
    list.copyWithin(1, 0, list.indexOf(way));
    list[0] = way;
    this.flops.change(before, list);
  }

  swap(set: number, one: number, other: number): void {
    const list = this.listOf(set);
    const before = list.slice();
    list[before.indexOf(one)] = other;
    list[before.indexOf(other)] = one;
    this.flops.change(before, list);
  }

  clear(set: number): void {
    const list = this.listOf(set);
    this.flops.change(list, this.fresh);
    list.set(this.fresh);
  }

  private listOf(set: number): Uint8Array {
    return this.lists.subarray(set * this.ways, (set + 1) * this.ways);
  }
}
