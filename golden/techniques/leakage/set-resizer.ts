import type { ResizeConfig } from "../../../src/config/types.js";
import { type Flops, registerBits } from "../../core/ledger.js";
import type { Basics } from "../../core/parts.js";
import { Reach } from "../../core/probe.js";
import type { RowTally } from "../../core/row-tally.js";
import type { Change } from "../../core/seams.js";
import { AccessController, type Decision } from "../intervals/access-controller.js";
import { Throttle } from "./throttle.js";

/** The DRI cache: uses more or fewer sets by the misses of each interval, and switches the others off. */
export class SetResizer extends AccessController {
  private misses = 0;
  private readonly throttle: Throttle;
  private readonly tally: RowTally;
  private readonly missFlops: Flops;
  private readonly sizeFlops: Flops;

  constructor(
    private readonly basics: Basics,
    private readonly config: ResizeConfig<"sets">,
  ) {
    super(basics.ledger, "resize_timer", config.interval);
    const { design, ledger } = basics;
    this.tally = ledger.tally("off", true);
    this.missFlops = ledger.flops("resize_misses", 1, registerBits(config.interval));
    this.sizeFlops = ledger.flops("resize_size", 1, design.homeBits);
    this.throttle = new Throttle(ledger);
  }

  override responded(outcome: Reach): boolean {
    const goesOn = super.responded(outcome);
    if (goesOn && outcome === Reach.Miss) this.missFlops.load(++this.misses);
    return goesOn;
  }

  protected endInterval(outcome: Reach): Decision | undefined {
    const sets = this.basics.index.mask + 1;
    const wanted = this.setsFor(this.misses + Number(outcome === Reach.Miss), sets);
    this.misses = 0;
    this.missFlops.load(0);
    this.throttle.endInterval(Math.sign(wanted - sets));
    if (wanted === sets) return undefined;
    return () => {
      this.basics.ledger.counts.resizes++;
      this.sizeFlops.write(sets - 1, wanted - 1);
      this.basics.index.mask = wanted - 1;
      return wanted > sets ? this.grow(sets, wanted) : this.shrink(sets, wanted);
    };
  }

  private setsFor(misses: number, sets: number): number {
    const { design } = this.basics;
    const { missBound, factor } = this.config;
    if (misses > missBound) return Math.min(design.sets, sets * factor);
    if (misses === missBound || this.throttle.holds) return sets;
    return Math.max(design.sets >> design.homeBits, Math.floor(sets / factor));
  }

  private grow(before: number, after: number): Change {
    const { clock, lines } = this.basics;
    this.tally.wake(before, after, lines.allWays, clock.now + 1);
    return {
      wait: this.config.wakeCycles,
      purge: { first: 0, end: before, readsTags: true, unwanted: (set) => lines.misplacedWays(set, after) },
    };
  }

  private shrink(before: number, after: number): Change {
    const { clock, lines } = this.basics;
    return {
      purge: { first: after, end: before, readsTags: false, unwanted: () => lines.allWays },
      finish: () => this.tally.rest(after, before, lines.allWays, clock.now + 1),
    };
  }
}
