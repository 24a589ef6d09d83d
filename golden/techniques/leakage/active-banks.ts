import { bitsFor } from "../../../src/config/design.js";
import type { RetentionConfig } from "../../../src/config/schema.js";
import type { Clock } from "../../core/clock.js";
import { type Flops, registerBits } from "../../core/ledger.js";
import type { Basics } from "../../core/parts.js";
import type { RowTally } from "../../core/row-tally.js";
import type { RowPower } from "../../core/seams.js";
import type { WayMask } from "../../core/way-mask.js";
import { Successors } from "./successors.js";

/** Keeps awake only the group of sets that is in use, and those that are likely to follow it. */
export class ActiveBanks implements RowPower {
  readonly probeNeeds: WayMask;
  readonly tagsRest = true;
  readonly zone: { mask: number; current: number };
  private readonly clock: Clock;
  private readonly wakeCycles: number;
  /** The index bits below those that name the group. */
  private readonly shift: number;
  private readonly successors: Successors;
  /** By group: for how many reasons it is awake. */
  private readonly holds: Uint8Array;
  /** By group: the run of the timer in which it last woke. A run ends when the timer expires. */
  private readonly wokenIn: Float64Array;
  private run = 1;
  private usableFrom = 0;
  private readonly tally: RowTally;
  private readonly flops: Flops;

  constructor({ design, clock, ledger, lines }: Basics, config: RetentionConfig<"banks">) {
    const { banks, wakeCycles } = config;
    this.probeNeeds = lines.allWays;
    this.clock = clock;
    this.wakeCycles = wakeCycles;
    this.shift = design.indexBits - bitsFor(banks - 1);
    this.zone = { mask: (banks - 1) << this.shift, current: 0 };
    this.tally = ledger.tally("sleep", true);
    this.flops = ledger.flops("banks_state", 1, banks + registerBits(banks - 1));
    this.successors = new Successors(ledger, config);
    this.wokenIn = new Float64Array(banks);
    this.holds = new Uint8Array(banks);
    for (const group of [0, ...this.successors.groups.subarray(0, config.successors)]) this.holds[group]++;
    for (let group = 0; group < banks; group++) if (this.holds[group] === 0) this.sleep(group);
  }

  need(set: number): number {
    const group = set >> this.shift;
    if (group << this.shift !== this.zone.current) this.switchTo(group);
    return this.wokenIn[group] === this.run ? Math.max(0, this.usableFrom - this.clock.now) : 0;
  }

  /** A probe has waited for its whole set. */
  usable(): WayMask {
    return this.probeNeeds;
  }

  isSteady(): boolean {
    return true;
  }

  private switchTo(group: number): void {
    const { zone, successors } = this;
    const current = zone.current >> this.shift;
    const { groups, count } = successors;
    this.hold(group);
    for (let at = group * count; at < (group + 1) * count; at++) this.hold(groups[at]);
    this.release(current);
    for (let at = current * count; at < (current + 1) * count; at++) this.release(groups[at]);
    successors.learn(current, group);
    this.flops.write(current, group);
    zone.current = group << this.shift;
  }

  private hold(group: number): void {
    if (this.holds[group]++ > 0) return;
    const { now } = this.clock;
    if (now >= this.usableFrom) this.run++;
    this.wokenIn[group] = this.run;
    this.usableFrom = now + this.wakeCycles;
    this.tally.wake(group << this.shift, (group + 1) << this.shift, this.probeNeeds, now);
    this.flops.flips++;
  }

  private release(group: number): void {
    if (--this.holds[group] > 0) return;
    this.sleep(group);
    this.flops.flips++;
  }

  /** From the present cycle, or from reset. */
  private sleep(group: number): void {
    const from = Math.max(0, this.clock.now);
    this.tally.rest(group << this.shift, (group + 1) << this.shift, this.probeNeeds, from);
  }
}
