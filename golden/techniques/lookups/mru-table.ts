import { type Flops, registerBits } from "../../core/ledger.js";
import type { Basics } from "../../core/parts.js";
import type { Request } from "../../core/request.js";
import type { Follower } from "../../core/seams.js";
import type { WaySource } from "./predicted-lookup.js";

/** Guesses the way of the set that was last used. */
export class MruTable implements WaySource, Follower {
  readonly steady = true;
  private readonly ways: Uint8Array;
  private readonly flops: Flops;

  constructor({ design, ledger }: Basics) {
    this.ways = new Uint8Array(design.sets);
    this.flops = ledger.flops("mru", design.sets, registerBits(design.ways - 1));
  }

  guess(_request: Request, set: number): number {
    return this.ways[set];
  }

  used(set: number, way: number): void {
    this.flops.write(this.ways[set], way);
    this.ways[set] = way;
  }

  usedAgain(times: number): void {
    this.flops.rowWrites += times;
  }

  cleared(set: number): void {
    this.used(set, 0);
  }
}
