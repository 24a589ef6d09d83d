import type { ResizeConfig } from "../../../src/config/types.js";
import { countOnes } from "../../core/bits.js";
import { type Flops, registerBits } from "../../core/ledger.js";
import type { Basics } from "../../core/parts.js";
import type { RowTally } from "../../core/row-tally.js";
import type { Change, RowPower } from "../../core/seams.js";
import { everyWay, type WayMask } from "../../core/way-mask.js";
import { WayTable } from "../../core/way-table.js";
import { AccessController, type Decision } from "../intervals/access-controller.js";
import type { MissTags } from "./miss-tags.js";

/** Gives each set, in turn, more or fewer ways by the count of its miss tags. */
export class WayResizer extends AccessController implements RowPower {
  readonly probeNeeds = 0;
  readonly tagsRest = true;
  readonly table: WayTable;
  private turn = 0;
  private readonly tally: RowTally;
  private readonly onFlops: Flops;
  private readonly turnFlops: Flops;

  constructor(
    private readonly basics: Basics,
    private readonly config: ResizeConfig<"miss-tags">,
    private readonly missTags: MissTags,
  ) {
    super(basics.ledger, "resize_timer", Math.max(1, Math.floor(config.interval / basics.design.sets)));
    const { design, ledger, lines } = basics;
    this.table = new WayTable(design.sets, "usable");
    this.on.fill(lines.allWays);
    this.tally = ledger.tally("off", true);
    this.onFlops = ledger.flops("ways_on", design.sets, design.ways);
    this.turnFlops = ledger.flops("resize_turn", 1, registerBits(design.sets - 1));
  }

  /** By set: always its lowest ways. */
  private get on(): Int32Array {
    return this.table.bySet;
  }

  /** No step needs a way that is off. */
  need(): number {
    return 0;
  }

  usable(set: number): WayMask {
    return this.on[set];
  }

  isSteady(): boolean {
    return true;
  }

  protected endInterval(): Decision | undefined {
    const { sets, ways } = this.basics.design;
    const { growAbove, shrinkBelow } = this.config;
    const set = this.turn;
    this.turn = (set + 1) & (sets - 1);
    this.turnFlops.load(this.turn);
    const count = this.missTags.takeCount(set);
    const waysOn = countOnes(this.on[set]);
    if (count <= growAbove)
      return count < shrinkBelow && waysOn > 1 ? () => this.shrink(set, waysOn - 1) : undefined;
    return waysOn < ways ? () => this.grow(set, Math.min(ways, waysOn + Math.max(1, ways >> 3))) : undefined;
  }

  private grow(set: number, waysOn: number): Change {
    this.tally.wake(set, set + 1, this.resize(set, waysOn), this.basics.clock.now + 1);
    return { wait: this.config.wakeCycles, onlySet: set };
  }

  private shrink(set: number, waysOn: number): Change {
    const way = 1 << waysOn;
    return {
      purge: { first: set, end: set + 1, readsTags: false, unwanted: () => way },
      // It was switched off in the cycle before, which dropped its line.
      finish: () => this.tally.rest(set, set + 1, this.resize(set, waysOn), this.basics.clock.now),
      onlySet: set,
    };
  }

  /** Returns the ways that change. */
  private resize(set: number, waysOn: number): WayMask {
    const before = this.on[set];
    this.on[set] = everyWay(waysOn);
    this.onFlops.write(before, this.on[set]);
    this.basics.ledger.counts.resizes++;
    return before ^ this.on[set];
  }
}
