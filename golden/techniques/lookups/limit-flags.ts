import { countOnes } from "../../core/bits.js";
import type { Flops } from "../../core/ledger.js";
import type { Basics } from "../../core/parts.js";
import type { Follower } from "../../core/seams.js";
import { SetList } from "../../core/set-list.js";
import type { WayMask } from "../../core/way-mask.js";
import { AccessController } from "../intervals/access-controller.js";
import { ClearedEachInterval } from "./cleared-each-interval.js";

/** For each line, whether it was used in this interval, and whether a first probe reads it. */
export class LimitFlags extends AccessController implements Follower {
  /** By set. */
  readonly use: Int32Array;
  readonly limit: Int32Array;
  private readonly allWays: WayMask;
  private readonly lineCount: number;
  /** The sets that have any flag set. */
  private readonly flagged: SetList;
  private readonly useMeter: ClearedEachInterval;
  private readonly limitFlops: Flops;

  constructor({ design: { sets, ways }, clock, ledger, lines }: Basics, interval: number) {
    super(ledger, "lookup_timer", interval);
    this.allWays = lines.allWays;
    this.lineCount = sets * ways;
    this.use = new Int32Array(sets);
    this.limit = new Int32Array(sets).fill(this.allWays);
    this.flagged = new SetList(sets);
    this.flagged.addRange(0, sets);
    this.useMeter = new ClearedEachInterval(ledger.flops("use_flags", sets, ways), clock);
    this.limitFlops = ledger.flops("limit_flags", sets, ways);
  }

  used(set: number, way: number): void {
    const before = this.use[set];
    this.use[set] = before | (1 << way);
    this.useMeter.use(1, before, this.use[set]);
    this.flagged.add(set);
  }

  /** Sets all of a set's limit flags. */
  lift(set: number): void {
    this.limitFlops.write(this.limit[set], this.allWays);
    this.limit[set] = this.allWays;
    this.flagged.add(set);
  }

  protected endInterval(): undefined {
    const { use, limit } = this;
    let uses = 0;
    let limitFlips = 0;
    this.flagged.sweep((set) => {
      uses += countOnes(use[set]);
      limitFlips += countOnes(use[set] ^ limit[set]);
      limit[set] = use[set];
      use[set] = 0;
      return limit[set] !== 0;
    });
    this.useMeter.clear(this.lineCount, uses);
    this.limitFlops.writeBits(this.lineCount, limitFlips);
  }
}
