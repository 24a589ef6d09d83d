import type { Design } from "../../src/config/design.js";
import type { Bits } from "./bits.js";
import { Contents } from "./contents.js";
import type { Flops, Ledger } from "./ledger.js";
import type { Patch } from "./patch.js";
import { type CarriedLine, tagBitsOf } from "./registers.js";
import type { LineAddress } from "./request.js";
import type { LineTracker } from "./seams.js";
import type { Srams } from "./srams.js";
import type { SramWatcher } from "./watchers.js";
import { everyWay, hasWay, lowestWay, type WayMask, withoutLowest } from "./way-mask.js";

/** The tag, data, valid and dirty arrays: what they hold, and a count of each thing done to them. */
export class Lines {
  readonly allWays: WayMask;
  readonly tags: Srams;
  readonly data: Srams;
  readonly contents: Contents | undefined;
  /** By set. */
  valid: Int32Array;
  readonly trackers: LineTracker[] = [];
  watcher: SramWatcher | undefined;
  /** By set. A line that is taken leaves its bit behind. */
  private dirty: Int32Array;
  private readonly ways: number;
  private readonly indexMask: number;
  /** The two halves of each way's whole line address, which stands for its tag. */
  private addresses: Int32Array;
  private readonly validFlops: Flops;
  private readonly dirtyFlops: Flops | undefined;

  constructor(
    private readonly design: Design,
    ledger: Ledger,
    carriesData: boolean,
  ) {
    const { sets, ways } = design;
    this.ways = ways;
    this.allWays = everyWay(ways);
    this.indexMask = sets - 1;
    this.tags = ledger.srams("tag", design.tagBits);
    this.data = ledger.srams("data", design.lineBits);
    this.contents = carriesData ? new Contents(design) : undefined;
    this.valid = new Int32Array(sets);
    this.dirty = new Int32Array(sets);
    this.addresses = new Int32Array(2 * sets * ways);
    this.validFlops = ledger.flops("valid", sets, ways);
    this.dirtyFlops =
      design.config.writePolicy === "write-back" ? ledger.flops("dirty", sets, ways) : undefined;
  }

  /** Moves the arrays, which must still be empty, to these places in a kernel's memory. */
  keepIn(memory: ArrayBuffer, addressesStart: number, validStart: number, dirtyStart: number): void {
    this.addresses = new Int32Array(memory, addressesStart, this.addresses.length);
    this.valid = new Int32Array(memory, validStart, this.valid.length);
    this.dirty = new Int32Array(memory, dirtyStart, this.dirty.length);
  }

  /** The valid way among `ways` that holds this line, or `noWay`. */
  match(set: number, ways: WayMask, line: LineAddress): number {
    const { addresses } = this;
    const { low, high } = line;
    let matches = 0;
    // No branch on the way that hits: the processor would often guess it wrong.
    for (let way = 0, at = (set * this.ways) << 1; way < this.ways; way++, at += 2) {
      matches |= (Math.clz32((addresses[at] ^ low) | (addresses[at + 1] ^ high)) >> 5) << way;
    }
    return lowestWay(matches & ways & this.valid[set]);
  }

  homeOf(set: number, way: number): number {
    return this.addresses[(set * this.ways + way) << 1] & this.indexMask;
  }

  /** What the tag SRAM holds, valid or not. */
  tagOf(set: number, way: number): Bits {
    const at = (set * this.ways + way) << 1;
    return tagBitsOf(this.design, this.addresses[at], this.addresses[at + 1]);
  }

  dirtyWays(set: number): WayMask {
    return this.dirty[set] & this.valid[set];
  }

  /** The valid ways of `set` whose lines would go into `target`, if addresses were spread over `sets` sets. */
  waysIndexing(set: number, target: number, sets: number): WayMask {
    let ways = 0;
    for (let rest = this.valid[set]; rest !== 0; rest = withoutLowest(rest)) {
      const way = lowestWay(rest);
      if ((this.homeOf(set, way) & (sets - 1)) === target) ways |= 1 << way;
    }
    return ways;
  }

  /** The valid ways whose lines would then go into another set. */
  misplacedWays(set: number, sets: number): WayMask {
    return this.valid[set] & ~this.waysIndexing(set, set, sets);
  }

  /** The lowest invalid way among these, or `noWay`. */
  freeWay(set: number, ways: WayMask): number {
    return lowestWay(~this.valid[set] & ways);
  }

  read(set: number, tagWays: WayMask, dataWays: WayMask): void {
    this.tags.read(set, tagWays, 1);
    this.data.read(set, dataWays, 1);
    this.contents?.read(set, dataWays);
    this.watcher?.read(set, tagWays, dataWays);
  }

  /** Copies a way into a register. Its bytes are the SRAM's output, so they must have been read. */
  copyOut(set: number, way: number, line: CarriedLine): void {
    const at = (set * this.ways + way) << 1;
    line.low = this.addresses[at];
    line.high = this.addresses[at + 1];
    line.dirty = hasWay(this.dirty[set], way);
    if (this.contents !== undefined) line.bytes.set(this.contents.output(set, way));
  }

  take(set: number, way: number): void {
    this.writeValid(set, this.valid[set] & ~(1 << way));
    const { trackers } = this;
    for (let i = 0; i < trackers.length; i++) trackers[i].take(set, way, this.homeOf(set, way));
  }

  put(set: number, way: number, line: CarriedLine): void {
    const at = (set * this.ways + way) << 1;
    const bit = 1 << way;
    this.addresses[at] = line.low;
    this.addresses[at + 1] = line.high;
    this.writeValid(set, this.valid[set] | bit);
    this.writeDirty(set, line.dirty ? this.dirty[set] | bit : this.dirty[set] & ~bit);
    this.contents?.row(set, way).set(line.bytes);
    this.tags.write(set, way, this.tags.bits);
    this.data.write(set, way, this.data.bits);
    this.watcher?.put(set, way);
    const { trackers } = this;
    for (let i = 0; i < trackers.length; i++) trackers[i].put(set, way, line.low & this.indexMask);
  }

  writeBytes(set: number, way: number, patch: Patch): void {
    this.data.write(set, way, 8 * patch.count);
    if (this.contents !== undefined) patch.applyTo(this.contents.row(set, way));
    this.watcher?.writeBytes(set, way, patch);
  }

  /** Counts writes to a line whose dirty bit is already set, with their bytes in all. There must be no data. */
  writeAgain(set: number, way: number, writes: number, bytes: number): void {
    this.data.write(set, way, 8 * bytes, writes);
    if (this.dirtyFlops !== undefined) this.dirtyFlops.rowWrites += writes;
  }

  /** Counts puts into a way. There must be no data. */
  putAgain(set: number, way: number, puts: number): void {
    this.tags.write(set, way, puts * this.tags.bits, puts);
    this.data.write(set, way, puts * this.data.bits, puts);
    this.validFlops.rowWrites += puts;
    if (this.dirtyFlops !== undefined) this.dirtyFlops.rowWrites += puts;
  }

  takeAgain(takes: number): void {
    this.validFlops.rowWrites += takes;
  }

  markDirty(set: number, way: number): void {
    this.writeDirty(set, this.dirty[set] | (1 << way));
  }

  markClean(set: number, way: number): void {
    this.writeDirty(set, this.dirty[set] & ~(1 << way));
  }

  /** Drops lines in one write of the valid bits. */
  drop(set: number, ways: WayMask): void {
    for (let rest = ways & this.valid[set]; rest !== 0; rest = withoutLowest(rest)) {
      const way = lowestWay(rest);
      for (const tracker of this.trackers) tracker.take(set, way, this.homeOf(set, way));
    }
    this.writeValid(set, this.valid[set] & ~ways);
  }

  /** Drops lines as part of a write that `rewriteValid` counts. There must be no trackers. */
  expire(set: number, ways: WayMask): void {
    this.validFlops.change(this.valid[set], this.valid[set] & ~ways);
    this.valid[set] &= ~ways;
  }

  /** Counts writes of the valid bits of all sets at once. */
  rewriteValid(times: number): void {
    this.validFlops.writeBits(times * this.valid.length * this.ways, 0, times);
  }

  clear(set: number): void {
    this.writeValid(set, 0);
    this.writeDirty(set, 0);
    for (const tracker of this.trackers) tracker.clear(set);
  }

  private writeValid(set: number, ways: WayMask): void {
    this.validFlops.write(this.valid[set], ways);
    this.valid[set] = ways;
  }

  private writeDirty(set: number, ways: WayMask): void {
    this.dirtyFlops?.write(this.dirty[set], ways);
    this.dirty[set] = ways;
  }
}
