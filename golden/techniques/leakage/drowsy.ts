import type { RetentionConfig } from "../../../src/config/types.js";
import { countOnes } from "../../core/bits.js";
import type { Flops } from "../../core/ledger.js";
import type { Basics } from "../../core/parts.js";
import type { Request } from "../../core/request.js";
import type { RowTally } from "../../core/row-tally.js";
import type { Change, Follower, RowPower } from "../../core/seams.js";
import { SetList } from "../../core/set-list.js";
import type { PortWatcher } from "../../core/watchers.js";
import { hasWay, type WayMask } from "../../core/way-mask.js";
import { WayTable } from "../../core/way-table.js";
import { WindowController } from "../intervals/window-controller.js";

/** Puts lines to sleep at the end of each window. A line wakes when it is needed, and stays awake. */
export class Drowsy extends WindowController implements RowPower, Follower {
  readonly probeNeeds: WayMask;
  readonly tagsRest: boolean;
  readonly table: WayTable | undefined;
  private readonly ways: number;
  private readonly allWays: WayMask;
  private readonly wakeCycles: number;
  private readonly wakesAhead: boolean;
  private readonly sleeping: WayTable;
  /** By set. Under `simple` no use is noted. */
  private readonly inUse: Int32Array;
  /** The sets that the next window's change can alter. */
  private readonly stirring: SetList;
  /** The sets from this one up are left to `levels`. */
  private awakeSets: number;
  /** The last wake ahead. */
  private readonly ahead = { set: 0, ways: 0, usableFrom: 0 };
  private readonly tally: RowTally;
  private readonly asleepFlops: Flops;
  private readonly useFlops: Flops | undefined;

  constructor(basics: Basics, config: RetentionConfig<"drowsy">, ports: PortWatcher | undefined) {
    super(basics, config.window, ports);
    const { design, ledger, lines } = basics;
    const { sets, ways } = design;
    this.ways = ways;
    this.allWays = lines.allWays;
    this.tagsRest = config.tags === "drowsy";
    this.probeNeeds = this.tagsRest || design.config.setBuffer !== "none" ? this.allWays : 0;
    this.wakeCycles = config.wakeCycles;
    this.wakesAhead = config.wakeAhead === "next-line";
    this.sleeping = new WayTable(sets, "resting");
    this.table = this.wakesAhead ? undefined : this.sleeping;
    this.inUse = new Int32Array(sets);
    this.stirring = new SetList(sets);
    this.stirring.addRange(0, sets);
    this.awakeSets = sets;
    this.tally = ledger.tally("sleep", this.tagsRest);
    this.asleepFlops = ledger.flops("drowsy", sets, ways);
    this.useFlops = config.policy === "noaccess" ? ledger.flops("drowsy_used", sets, ways) : undefined;
  }

  /** By set. */
  private get asleep(): Int32Array {
    return this.sleeping.bySet;
  }

  need(set: number, ways: WayMask): number {
    const sleeping = ways & this.asleep[set];
    if (sleeping === 0) return (ways & this.waking(set)) === 0 ? 0 : this.ahead.usableFrom - this.clock.now;
    this.wake(set, sleeping);
    return this.wakeCycles;
  }

  usable(set: number): WayMask {
    return this.allWays & ~this.asleep[set] & ~this.waking(set);
  }

  isSteady(set: number): boolean {
    if (!this.wakesAhead) return (this.asleep[set] & this.probeNeeds) === 0;
    // An access to the set before could wake lines here, and one to this set lines of the next.
    return this.usable(set) === this.allWays && this.asleep[this.after(set)] === 0;
  }

  accepted({ home }: Request): void {
    if (!this.wakesAhead) return;
    const { ahead, clock } = this;
    const set = this.after(home);
    if (this.asleep[set] === 0 || clock.now < ahead.usableFrom) return;
    ahead.set = set;
    ahead.ways = this.asleep[set];
    ahead.usableFrom = clock.now + this.wakeCycles;
    this.wake(set, ahead.ways);
  }

  used(set: number, way: number): void {
    if (this.useFlops === undefined) return;
    this.useFlops.writeBits(1, hasWay(this.inUse[set], way) ? 0 : 1);
    this.inUse[set] |= 1 << way;
    this.stirring.add(set);
  }

  usedAgain(times: number): void {
    this.useFlops?.writeBits(times, 0, times);
  }

  modeChanged(awakeSets: number): void {
    const { asleep, asleepFlops } = this;
    this.stirring.addRange(this.awakeSets, awakeSets);
    if (awakeSets < this.awakeSets) asleepFlops.writeBits(asleep.length * this.ways, 0);
    for (let set = awakeSets; set < this.awakeSets; set++) {
      this.tally.handOver(set, set + 1, asleep[set], this.clock.now + 1);
      asleepFlops.change(asleep[set], 0);
      asleep[set] = 0;
    }
    this.awakeSets = awakeSets;
  }

  start(): Change {
    const { asleep, inUse } = this;
    this.settle();
    this.stirring.sweep((set) => {
      const spared = inUse[set];
      this.useFlops?.change(spared, 0);
      inUse[set] = 0;
      if (set >= this.awakeSets) return false;
      const falling = this.allWays & ~asleep[set] & ~spared;
      this.asleepFlops.change(0, falling);
      this.tally.rest(set, set + 1, falling, this.clock.now + 1);
      asleep[set] |= falling;
      return spared !== 0;
    });
    return {};
  }

  protected isAtRest(): boolean {
    return this.stirring.length === 0;
  }

  protected countChanges(changes: number): void {
    const bits = changes * this.asleep.length * this.ways;
    this.asleepFlops.writeBits(bits, 0, changes);
    this.useFlops?.writeBits(bits, 0, changes);
  }

  /** The ways that a wake ahead has not yet made usable. */
  private waking(set: number): WayMask {
    const { ahead } = this;
    return set === ahead.set && this.clock.now < ahead.usableFrom ? ahead.ways : 0;
  }

  private wake(set: number, ways: WayMask): void {
    const { now } = this.clock;
    this.asleep[set] &= ~ways;
    this.stirring.add(set);
    this.tally.wake(set, set + 1, ways, now);
    this.asleepFlops.writeIn(now, this.ways, countOnes(ways));
  }

  private after(set: number): number {
    return (set + 1) & (this.asleep.length - 1);
  }
}
