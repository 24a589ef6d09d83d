import type { ResizeConfig } from "../../../src/config/types.js";
import type { Clock } from "../../core/clock.js";
import { type Flops, registerBits } from "../../core/ledger.js";
import type { Basics } from "../../core/parts.js";
import type { LineAddress } from "../../core/request.js";
import type { Follower, MissHistory } from "../../core/seams.js";
import type { Srams } from "../../core/srams.js";
import { everyWay, hasWay } from "../../core/way-mask.js";

/** A second set of tags, which only misses see. It counts the misses that a set with every way on would hit. */
export class MissTags implements MissHistory, Follower {
  freeFrom = 0;
  private readonly clock: Clock;
  private readonly ways: number;
  private readonly hitCycles: number;
  private readonly largestCount: number;
  /** The two halves of each way's line address. */
  private readonly addresses: Int32Array;
  /** By set. */
  private readonly valid: Int32Array;
  private readonly nextWay: Uint8Array;
  private readonly counts: Uint16Array;
  private readonly srams: Srams;
  private readonly stateFlops: Flops;
  private readonly countFlops: Flops;

  constructor({ design, clock, ledger }: Basics, { growAbove, shrinkBelow }: ResizeConfig<"miss-tags">) {
    const { sets, ways, tagBits, config } = design;
    const countBits = registerBits(Math.max(growAbove + 1, shrinkBelow));
    this.clock = clock;
    this.ways = ways;
    this.hitCycles = config.hitCycles;
    this.largestCount = 2 ** countBits - 1;
    this.addresses = new Int32Array(2 * sets * ways);
    this.valid = new Int32Array(sets);
    this.nextWay = new Uint8Array(sets);
    this.counts = new Uint16Array(sets);
    this.srams = ledger.srams("miss_tag", tagBits);
    this.stateFlops = ledger.flops("miss_tag_state", sets, ways + registerBits(ways - 1));
    this.countFlops = ledger.flops("miss_counts", sets, countBits);
  }

  record(set: number, line: LineAddress): void {
    this.freeFrom = this.clock.now + this.hitCycles + 1;
    this.srams.read(set, everyWay(this.ways), 1);
    if (this.holds(set, line)) {
      this.writeCount(set, Math.min(this.largestCount, this.counts[set] + 1));
      return;
    }
    const way = this.nextWay[set];
    const at = 2 * (set * this.ways + way);
    this.addresses[at] = line.low;
    this.addresses[at + 1] = line.high;
    this.srams.write(set, way, this.srams.bits);
    this.writeState(set, this.valid[set] | (1 << way), (way + 1) % this.ways);
  }

  /** Returns a set's count, and makes it 0. */
  takeCount(set: number): number {
    const count = this.counts[set];
    this.writeCount(set, 0);
    return count;
  }

  cleared(set: number): void {
    this.writeState(set, 0, 0);
    this.writeCount(set, 0);
  }

  private holds(set: number, { low, high }: LineAddress): boolean {
    const { addresses } = this;
    for (let way = 0, at = 2 * set * this.ways; way < this.ways; way++, at += 2) {
      if (addresses[at] === low && addresses[at + 1] === high && hasWay(this.valid[set], way)) return true;
    }
    return false;
  }

  private writeState(set: number, valid: number, nextWay: number): void {
    this.stateFlops.write(this.valid[set], valid);
    this.stateFlops.change(this.nextWay[set], nextWay);
    this.valid[set] = valid;
    this.nextWay[set] = nextWay;
  }

  private writeCount(set: number, count: number): void {
    this.countFlops.write(this.counts[set], count);
    this.counts[set] = count;
  }
}
