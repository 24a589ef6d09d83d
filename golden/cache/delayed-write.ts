import type { Access, Patch } from "../../src/common/model.js";
import type { Registers } from "../arrays/register-array.js";
import { newPatch } from "../engine/port.js";
import { type Process, Rank } from "../engine/scheduler.js";
import type { Datapath } from "./datapath.js";

/** Under `fastWrites`, keeps a write hit from the data array for as long as lookups read it. */
export class DelayedWrite {
  private readonly process: Process;
  private readonly register: Registers | undefined;
  private set = 0;
  private way = 0;
  /** A copy, since any number of reads can pass it. */
  private readonly patch: Patch;
  private reachesArray = false;
  private hitIn = -1;
  private readsSeen = 0;

  constructor(
    private readonly path: Datapath,
    /** Called in the cycle in which the array is written. */
    private readonly onDone: () => void,
  ) {
    const { setBits, ways, offsetBits, wordOffsetBits, traits } = path.design;
    const bits = setBits + ways + offsetBits - wordOffsetBits;
    this.patch = newPatch(path.design.lineBytes);
    this.process = path.scheduler.process(this, Rank.Late);
    this.register = traits.writesReadData
      ? undefined
      : path.counters.registers("delayed_write", 1, bits, { flips: false });
  }

  /** In the result cycle of a write that hits in place, with no patch if a buffer keeps it. Reads see it at once. */
  hold(set: number, way: number, patch: Patch | undefined): void {
    const { lines, scheduler } = this.path;
    this.set = set;
    this.way = way;
    this.reachesArray = patch !== undefined;
    this.hitIn = scheduler.now;
    this.readsSeen = lines.data.totalReads;
    this.process.schedule(0, this.tryToWrite);
    if (patch === undefined) return;
    lines.changeBytes(set, way, patch);
    this.patch.first = patch.first;
    this.patch.end = patch.end;
    this.patch.count = patch.count;
    if (lines.contents === undefined) return;
    this.patch.strobes.set(patch.strobes);
    this.patch.bytes.set(patch.bytes);
  }

  blocks(access: Access): boolean {
    return this.process.isDue && this.path.blockedByWrites.some((isBlocked) => isBlocked(access));
  }

  private tryToWrite(): void {
    const { lines, scheduler } = this.path;
    if (lines.data.totalReads === this.readsSeen) {
      if (this.reachesArray) lines.countBytes(this.set, this.way, this.patch);
      this.onDone();
      return;
    }
    if (this.hitIn === scheduler.now) this.register?.writeRows(1);
    this.readsSeen = lines.data.totalReads;
    this.process.schedule(1, this.tryToWrite);
  }
}
