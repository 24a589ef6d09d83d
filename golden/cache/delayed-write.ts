import type { Access, Patch } from "../../src/common/model.js";
import type { Registers } from "../arrays/register-array.js";
import { type Process, Rank } from "../engine/scheduler.js";
import type { Datapath } from "./datapath.js";

/** Under `fastWrites`, keeps a write hit from the data array for as long as lookups read it. */
export class DelayedWrite {
  private readonly process: Process;
  private readonly register: Registers | undefined;
  private set = 0;
  private way = 0;
  /** Undefined if a buffer keeps the bytes. */
  private patch: Patch | undefined = undefined;
  private hitIn = -1;
  private readsSeen = 0;

  constructor(
    private readonly path: Datapath,
    /** Called in the cycle in which the array is written. */
    private readonly onDone: () => void,
  ) {
    const { indexBits, ways, offsetBits, wordOffsetBits, traits } = path.design;
    const bits = indexBits + ways + offsetBits - wordOffsetBits;
    this.process = path.scheduler.process(this, Rank.Late);
    this.register = traits.writesReadData
      ? undefined
      : path.counters.registers("delayed_write", 1, bits, { flips: false });
  }

  /** In the result cycle of a write that hits in place. Reads get the new bytes from now on. */
  hold(set: number, way: number, patch: Patch | undefined): void {
    const { lines, scheduler } = this.path;
    this.set = set;
    this.way = way;
    this.patch = patch;
    this.hitIn = scheduler.now;
    this.readsSeen = lines.data.totalReads;
    if (patch !== undefined) lines.changeBytes(set, way, patch);
    this.process.schedule(0, this.tryToWrite);
  }

  blocks(access: Access): boolean {
    return this.process.isDue && this.path.blockedByWrites.some((isBlocked) => isBlocked(access));
  }

  private tryToWrite(): void {
    const { lines, scheduler } = this.path;
    if (lines.data.totalReads === this.readsSeen) {
      if (this.patch !== undefined) lines.countBytes(this.set, this.way, this.patch);
      this.onDone();
      return;
    }
    if (this.hitIn === scheduler.now) this.register?.writeRows(1);
    this.readsSeen = lines.data.totalReads;
    this.process.schedule(1, this.tryToWrite);
  }
}
