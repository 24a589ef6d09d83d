import type { Basics } from "../../core/parts.js";
import { lowestWay, type WayMask } from "../../core/way-mask.js";
import { Random } from "./random.js";

/** Gives up the lowest way whose use flag is clear, or else a random one. */
export class Flag extends Random {
  private readonly allWays: WayMask;

  constructor(
    { design, ledger, lines }: Basics,
    /** By set. */
    private readonly useFlags: Int32Array,
  ) {
    super(design, ledger);
    this.allWays = lines.allWays;
  }

  override victim(set: number): number {
    const random = super.victim(set);
    const unused = this.allWays & ~this.useFlags[set];
    return unused === 0 ? random : lowestWay(unused);
  }
}
