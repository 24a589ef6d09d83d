import type { RetentionConfig } from "../../../src/config/types.js";
import { countOnes } from "../../core/bits.js";
import type { Flops, Ledger } from "../../core/ledger.js";
import type { Lines } from "../../core/lines.js";
import type { Basics } from "../../core/parts.js";
import type { RowTally } from "../../core/row-tally.js";
import type { Change, Follower, RowPower } from "../../core/seams.js";
import { SetList } from "../../core/set-list.js";
import type { PortWatcher } from "../../core/watchers.js";
import type { WayMask } from "../../core/way-mask.js";
import { WayTable } from "../../core/way-table.js";
import { WindowController } from "../intervals/window-controller.js";

const ages = 4;
const expired = ages - 1;
/** A line has a 2-bit counter, and a bit that says whether it is on. */
const lineBits = 3;
/** By age: the bits that a tick changes. The last is switched off. */
const tickFlips = [1, 2, 1, 3];

/** The lines that are on and have the same counter. */
class Generation {
  /** By set. */
  readonly ways: Int32Array;
  /** The sets that have had any. */
  readonly sets: SetList;

  constructor(sets: number) {
    this.ways = new Int32Array(sets);
    this.sets = new SetList(sets);
  }

  listed(): Int32Array {
    return this.sets.sets.subarray(0, this.sets.length);
  }
}

/** Switches off the lines that go unused for a window. A tick ages whole generations, and so visits no other. */
export class Decay extends WindowController implements RowPower, Follower {
  readonly probeNeeds = 0;
  readonly tagsRest = true;
  readonly table: WayTable;
  private readonly ledger: Ledger;
  private readonly lines: Lines;
  private readonly rowBits: number;
  private readonly wakeCycles: number;
  /** By age. */
  private readonly generations: Generation[];
  /** The sets that are still to be purged before the pending tick, the lowest last. */
  private owed: number[] = [];
  private readonly tally: RowTally;
  private readonly flops: Flops;

  constructor(basics: Basics, config: RetentionConfig<"decay">, ports: PortWatcher | undefined) {
    super(basics, config.window / ages, ports);
    const { design, ledger, lines } = basics;
    this.ledger = ledger;
    this.lines = lines;
    this.rowBits = lineBits * design.ways;
    this.wakeCycles = config.wakeCycles;
    this.table = new WayTable(design.sets, "usable");
    this.generations = Array.from({ length: ages }, () => new Generation(design.sets));
    this.tally = ledger.tally("off", true);
    this.tally.rest(0, design.sets, lines.allWays, 0);
    this.flops = ledger.flops("decay", design.sets, this.rowBits);
  }

  /** By set. */
  private get on(): Int32Array {
    return this.table.bySet;
  }

  /** Only a pick can need a way that is off. */
  need(set: number, way: WayMask): number {
    if ((this.on[set] & way) !== 0) return 0;
    this.on[set] |= way;
    this.renew(set, way);
    this.tally.wake(set, set + 1, way, this.clock.now);
    this.flops.writeBits(lineBits, 1);
    return this.wakeCycles;
  }

  usable(set: number): WayMask {
    return this.on[set];
  }

  isSteady(): boolean {
    return true;
  }

  used(set: number, way: number): void {
    const fresh = (this.generations[0].ways[set] & (1 << way)) !== 0;
    this.flops.writeBits(lineBits, fresh ? 0 : this.forget(set, 1 << way));
    if (!fresh) this.renew(set, 1 << way);
  }

  usedAgain(times: number): void {
    this.flops.writeBits(times * lineBits, 0, times);
  }

  cleared(set: number): void {
    this.flops.writeBits(this.rowBits, this.switchOff(set, this.on[set]));
  }

  removed(set: number, way: number): void {
    this.flops.writeBits(lineBits, this.switchOff(set, 1 << way));
  }

  /** Nothing can come between the purges and their tick, so the sets are listed once. */
  start(): Change {
    const oldest = this.generations[expired];
    if (this.owed.length === 0) this.owed = this.setsToPurge(oldest);
    const set = this.owed.pop();
    if (set === undefined) return this.tick(oldest);
    return { purge: { first: set, end: set + 1, readsTags: false, unwanted: () => oldest.ways[set] } };
  }

  protected isAtRest(): boolean {
    return this.generations.every(({ sets }) => sets.length === 0);
  }

  protected countChanges(ticks: number): void {
    this.flops.writeBits(ticks * this.on.length * this.rowBits, 0, ticks);
    this.lines.rewriteValid(ticks);
  }

  private setsToPurge({ ways, sets: { sets, length } }: Generation): number[] {
    const dirty: number[] = [];
    for (let i = 0; i < length; i++) {
      if ((ways[sets[i]] & this.lines.dirtyWays(sets[i])) !== 0) dirty.push(sets[i]);
    }
    return dirty.sort((one, other) => other - one);
  }

  private tick(oldest: Generation): Change {
    const { generations } = this;
    this.settle();
    if (this.flops.countsFlips) this.countTickFlips();
    oldest.sets.sweep((set) => {
      const ways = oldest.ways[set];
      if (ways === 0) return false;
      this.ledger.counts.decays += countOnes(ways);
      this.lines.expire(set, ways);
      this.switchOff(set, ways);
      return false;
    });
    for (let age = expired; age > 0; age--) generations[age] = generations[age - 1];
    generations[0] = oldest;
    return {};
  }

  private countTickFlips(): void {
    for (const [age, generation] of this.generations.entries()) {
      for (const set of generation.listed())
        this.flops.flips += tickFlips[age] * countOnes(generation.ways[set]);
    }
  }

  private renew(set: number, ways: WayMask): void {
    const [youngest] = this.generations;
    youngest.ways[set] |= ways;
    youngest.sets.add(set);
  }

  /** Takes lines out of their generations. Returns the ones in their counters, if flips are counted. */
  private forget(set: number, ways: WayMask): number {
    let ones = 0;
    for (let age = 0; age < ages; age++) {
      const members = this.generations[age].ways;
      if (this.flops.countsFlips) ones += countOnes(age) * countOnes(members[set] & ways);
      members[set] &= ~ways;
    }
    return ones;
  }

  /** Returns the bits that change. */
  private switchOff(set: number, ways: WayMask): number {
    this.on[set] &= ~ways;
    this.tally.rest(set, set + 1, ways, this.clock.now + 1);
    return countOnes(ways) + this.forget(set, ways);
  }
}
