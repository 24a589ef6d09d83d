import type { Design } from "../../../src/config/design.js";
import type { Flops, Ledger } from "../../core/ledger.js";
import type { Replacement } from "../../core/seams.js";

/** Gives up the way that a binary tree points to. Needs two ways or more, and a power of two. */
export class Plru implements Replacement {
  private readonly ways: number;
  /** A bit for each node. The root is 1, node n has children 2n and 2n + 1, and way w is leaf ways + w. */
  private readonly trees: Int32Array;
  private readonly flops: Flops;

  constructor({ sets, ways }: Design, ledger: Ledger) {
    this.ways = ways;
    this.trees = new Int32Array(sets);
    this.flops = ledger.flops("recency", sets, ways - 1);
  }

  victim(set: number): number {
    const tree = this.trees[set];
    let node = 1;
    while (node < this.ways) node = 2 * node + ((tree >>> node) & 1);
    return node - this.ways;
  }

  hit(set: number, way: number): void {
    this.put(set, way);
  }

  hitAgain(times: number): void {
    this.flops.rowWrites += times;
  }

  put(set: number, way: number): void {
    let tree = this.trees[set];
    for (let child = this.ways + way; child > 1; child >>= 1) {
      const parent = 1 << (child >> 1);
      tree = (child & 1) === 0 ? tree | parent : tree & ~parent;
    }
    this.flops.write(this.trees[set], tree);
    this.trees[set] = tree;
  }

  clear(set: number): void {
    this.flops.write(this.trees[set], 0);
    this.trees[set] = 0;
  }
}
