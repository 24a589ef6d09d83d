import { type Flops, registerBits } from "../../core/ledger.js";
import type { Basics } from "../../core/parts.js";
import type { Request } from "../../core/request.js";
import type { Follower } from "../../core/seams.js";
import type { WaySource } from "./predicted-lookup.js";

/** Guesses the way that was last used from a PC with the same low bits. */
export class PcTable implements WaySource, Follower {
  readonly steady = false;
  private readonly ways: Uint8Array;
  /** That of the access in hand. */
  private entry = 0;
  private readonly tableFlops: Flops;
  private readonly entryFlops: Flops;

  constructor({ design, ledger }: Basics, entries: number) {
    this.ways = new Uint8Array(entries);
    this.tableFlops = ledger.flops("pc_table", entries, registerBits(design.ways - 1));
    this.entryFlops = ledger.flops("request_pc", 1, registerBits(entries - 1));
  }

  accepted({ pc }: Request): void {
    this.entry = pc & (this.ways.length - 1);
    this.entryFlops.load(this.entry);
  }

  guess(): number {
    return this.ways[this.entry];
  }

  used(_set: number, way: number): void {
    this.tableFlops.write(this.ways[this.entry], way);
    this.ways[this.entry] = way;
  }
}
