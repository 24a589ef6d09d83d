import { countOnes } from "../../core/bits.js";
import type { Flops } from "../../core/ledger.js";
import type { Basics } from "../../core/parts.js";
import { type Probe, Reach } from "../../core/probe.js";
import type { LineAddress, Request } from "../../core/request.js";
import type { Follower } from "../../core/seams.js";
import { HomeLookup } from "../home/home-lookup.js";

/** Keeps the lowest bits of every tag, and reads only the valid ways in which they match. */
export class PartialTags extends HomeLookup implements Follower {
  private readonly ways: number;
  /** The bits of a line address below its tag. */
  private readonly shift: number;
  private readonly valid: Int32Array;
  private readonly partials: Uint16Array;
  private readonly flops: Flops;

  constructor(
    basics: Basics,
    private readonly bits: number,
  ) {
    super(basics);
    const { sets, ways, lineAddressBits, tagBits } = basics.design;
    this.ways = ways;
    this.shift = lineAddressBits - tagBits;
    this.valid = basics.lines.valid;
    this.partials = new Uint16Array(sets * ways);
    this.flops = basics.ledger.flops("partial_tags", sets, ways * bits);
  }

  override first(request: Request, probe: Probe): void {
    const { ways, partials } = this;
    const set = this.index.setOf(request.home);
    const partial = this.partialOf(request);
    let matches = 0;
    for (let way = 0; way < ways; way++)
      matches |= (Math.clz32(partials[set * ways + way] ^ partial) >> 5) << way;
    probe.aim(Reach.Primary, set, matches & this.valid[set]);
  }

  put(set: number, way: number, line: LineAddress): void {
    const at = set * this.ways + way;
    const partial = this.partialOf(line);
    this.flops.writeBits(this.bits, countOnes(this.partials[at] ^ partial));
    this.partials[at] = partial;
  }

  private partialOf({ low, high }: LineAddress): number {
    // Two shifts, because one of 32 would shift nothing.
    return ((low >>> this.shift) | ((high << 1) << (31 - this.shift))) & ((1 << this.bits) - 1);
  }
}
