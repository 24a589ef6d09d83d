import {
  hasWay,
  type LineAddress,
  type ModelContext,
  type Pins,
  type RegisterArray,
  registerBits,
  type SramArray,
  type SramPins,
} from "cachesmith/plugin";
import type { Options } from "./keys.js";

/** A second set of tags, which only misses see. It counts the misses that a set with every way on would hit. */
export class MissTags {
  private readonly ways: number;
  private readonly largestCount: number;
  /** The two halves of each way's line address. */
  private readonly addresses: Int32Array;
  /** By set. */
  private readonly valid: Int32Array;
  private readonly nextWay: Uint8Array;
  private readonly counts: Uint16Array;
  private readonly srams: SramArray;
  /** By way. There are none unless toggles are estimated. */
  private readonly pins: SramPins[] = [];
  private readonly stateRegisters: RegisterArray;
  private readonly countRegisters: RegisterArray;

  constructor(
    private readonly cache: ModelContext,
    { growAbove, shrinkBelow }: Options,
  ) {
    const { sets, ways, tagBits } = cache.design;
    const countBits = registerBits(Math.max(growAbove + 1, shrinkBelow));
    this.ways = ways;
    this.largestCount = 2 ** countBits - 1;
    this.addresses = new Int32Array(2 * sets * ways);
    this.valid = new Int32Array(sets);
    this.nextWay = new Uint8Array(sets);
    this.counts = new Uint16Array(sets);
    this.srams = cache.srams("miss_tag", tagBits);
    this.stateRegisters = cache.registers("miss_tag_state", sets, ways + registerBits(ways - 1));
    this.countRegisters = cache.registers("miss_counts", sets, countBits);
  }

  watchPins(pins: Pins): void {
    for (let way = 0; way < this.ways; way++)
      this.pins.push(pins.addSram(`miss_tag_w${way}`, this.cache.design.tagBits));
  }

  /** Returns the cycles that it takes. */
  record(set: number, line: LineAddress): number {
    const { now, array, design } = this.cache;
    const { hitCycles } = design.config;
    this.srams.read(set, array.allWays);
    for (let way = 0; way < this.pins.length; way++) this.pins[way].read(now, set, this.tagOf(set, way));
    if (this.holds(set, line)) {
      this.writeCount(set, Math.min(this.largestCount, this.counts[set] + 1));
    } else {
      const way = this.nextWay[set];
      this.addresses[2 * (set * this.ways + way)] = line.low;
      this.addresses[2 * (set * this.ways + way) + 1] = line.high;
      this.srams.write(set, way);
      this.pins[way]?.write(now + hitCycles, set, this.tagOf(set, way));
      this.writeState(set, this.valid[set] | (1 << way), (way + 1) % this.ways);
    }
    return hitCycles + 1;
  }

  /** Returns a set's count, and makes it 0. */
  takeCount(set: number): number {
    const count = this.counts[set];
    this.writeCount(set, 0);
    return count;
  }

  clear(set: number): void {
    this.writeState(set, 0, 0);
    this.writeCount(set, 0);
  }

  /** With each bit left in its place in the line address. */
  private tagOf(set: number, way: number): number[] {
    const at = 2 * (set * this.ways + way);
    return [this.addresses[at] & -this.cache.design.sets, this.addresses[at + 1]];
  }

  private holds(set: number, { low, high }: LineAddress): boolean {
    const { addresses } = this;
    for (let way = 0, at = 2 * set * this.ways; way < this.ways; way++, at += 2) {
      if (addresses[at] === low && addresses[at + 1] === high && hasWay(this.valid[set], way)) return true;
    }
    return false;
  }

  private writeState(set: number, valid: number, nextWay: number): void {
    this.stateRegisters.write(this.valid[set], valid);
    this.stateRegisters.flip(this.nextWay[set], nextWay);
    this.valid[set] = valid;
    this.nextWay[set] = nextWay;
  }

  private writeCount(set: number, count: number): void {
    this.countRegisters.write(this.counts[set], count);
    this.counts[set] = count;
  }
}
