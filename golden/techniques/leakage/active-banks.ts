import { bitsFor } from "../../../src/config/design.js";
import type { RetentionConfig } from "../../../src/config/schema.js";
import type { Clock } from "../../core/clock.js";
import { type Flops, registerBits } from "../../core/ledger.js";
import type { Basics } from "../../core/parts.js";
import type { RowTally } from "../../core/row-tally.js";
import type { RowPower, Zone } from "../../core/seams.js";
import type { WayMask } from "../../core/way-mask.js";
import { WayTable } from "../../core/way-table.js";
import { Successors } from "./successors.js";

/** Keeps awake only the group of sets that is in use, and those that are likely to follow it. */
export class ActiveBanks implements RowPower, Zone {
  readonly probeNeeds: WayMask;
  readonly tagsRest = true;
  /** It stays empty: a probe has waited for its whole set. */
  readonly table: WayTable;
  readonly zone: Zone = this;
  readonly mask: number;
  current = 0;
  private readonly clock: Clock;
  private readonly wakeCycles: number;
  /** The index bits below those that name the group. */
  private readonly shift: number;
  private readonly successors: Successors;
  /** By group: for how many reasons it is awake. */
  private readonly holds: Uint8Array;
  /** By group: the run of the timer in which it last woke. A run ends when the timer expires. */
  private readonly wokenIn: Float64Array;
  /** By group, in this window: its wakes, and the cycles in which it woke less those in which it fell asleep. */
  private readonly wakes: Float64Array;
  private readonly slept: Float64Array;
  private run = 1;
  private usableFrom = 0;
  private readonly tally: RowTally;
  private readonly flops: Flops;

  constructor({ design, clock, ledger, lines }: Basics, config: RetentionConfig<"banks">) {
    const { banks, wakeCycles } = config;
    this.probeNeeds = lines.allWays;
    this.table = new WayTable(design.sets, "resting");
    this.clock = clock;
    this.wakeCycles = wakeCycles;
    this.shift = design.indexBits - bitsFor(banks - 1);
    this.mask = (banks - 1) << this.shift;
    this.tally = ledger.tally("sleep", true);
    this.flops = ledger.flops("banks_state", 1, banks + registerBits(banks - 1));
    this.successors = new Successors(ledger, config);
    this.wokenIn = new Float64Array(banks);
    this.wakes = new Float64Array(banks);
    this.slept = new Float64Array(banks);
    this.holds = new Uint8Array(banks);
    for (const group of [0, ...this.successors.groups.subarray(0, config.successors)]) this.holds[group]++;
    ledger.beforeClosing((end) => this.tallyUpTo(end));
  }

  need(set: number): number {
    const { now } = this.clock;
    return (set & this.mask) === this.current ? this.waitFor(set >> this.shift, now) : this.enter(set, now);
  }

  usable(): WayMask {
    return this.probeNeeds;
  }

  isSteady(): boolean {
    return true;
  }

  enter(set: number, cycle: number): number {
    const { successors, shift } = this;
    const { groups, count } = successors;
    const from = this.current >> shift;
    const to = set >> shift;
    if (cycle >= this.usableFrom) this.run++;
    let wakes = this.hold(to, cycle);
    for (let at = to * count; at < (to + 1) * count; at++) wakes += this.hold(groups[at], cycle);
    let sleeps = this.release(from, cycle);
    for (let at = from * count; at < (from + 1) * count; at++) sleeps += this.release(groups[at], cycle);
    if (wakes > 0) this.usableFrom = cycle + this.wakeCycles;
    successors.learn(from, to);
    this.flops.write(from, to);
    this.flops.flips += wakes + sleeps;
    this.current = to << shift;
    return this.waitFor(to, cycle);
  }

  private waitFor(group: number, cycle: number): number {
    return this.wokenIn[group] === this.run && cycle < this.usableFrom ? (this.usableFrom - cycle) | 0 : 0;
  }

  /** Returns 1 if that wakes it, and else 0. */
  private hold(group: number, cycle: number): number {
    if (this.holds[group]++ > 0) return 0;
    this.wokenIn[group] = this.run;
    this.wakes[group]++;
    this.slept[group] += cycle;
    return 1;
  }

  /** Returns 1 if that puts it to sleep, and else 0. */
  private release(group: number, cycle: number): number {
    if (--this.holds[group] > 0) return 0;
    this.slept[group] -= cycle;
    return 1;
  }

  /** Every second access of a first-level trace can switch, so the tally hears only the sums. */
  private tallyUpTo(end: number): void {
    const { holds, wakes, slept, shift } = this;
    for (let group = 0; group < holds.length; group++) {
      const goesOnFrom = holds[group] === 0 ? end : 0;
      this.tally.add(group << shift, (group + 1) << shift, slept[group] + goesOnFrom, wakes[group]);
      slept[group] = -goesOnFrom;
    }
    wakes.fill(0);
  }
}
