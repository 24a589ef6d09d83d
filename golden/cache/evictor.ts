import { hasWay, type Line, leavesCache, noWay } from "../../src/common/model.js";
import { newLine } from "../arrays/lines.js";
import { type Process, Rank } from "../engine/scheduler.js";
import type { Lookup } from "./array-lookup.js";
import type { Datapath } from "./datapath.js";
import type { MemoryInterface } from "./memory-interface.js";
import { WakeStall } from "./wake-stall.js";

/** Makes room in a set: it chooses a way and sends its line on, to memory or to a set where the same is done. */
export class Evictor {
  /** In the set that was asked for. */
  freedWay = noWay;
  private readonly process: Process;
  private readonly wake: WakeStall;
  private set = 0;
  private way = 0;
  /** The line that leaves that way, and the one that comes to it from the set before. */
  private victim: Line;
  private arriving: Line;
  private isArriving = false;
  private nextSet = leavesCache;
  private writesBack = false;

  constructor(
    private readonly path: Datapath,
    private readonly memory: MemoryInterface,
    private readonly found: Lookup,
    /** Called in the cycle after its last. */
    private readonly onDone: () => void,
  ) {
    this.process = path.scheduler.process(this, Rank.Unit);
    this.wake = new WakeStall(path, this.process, true);
    this.victim = newLine(path.design);
    this.arriving = newLine(path.design);
  }

  makeRoom(set: number): void {
    this.path.observer.makingRoom?.();
    this.isArriving = false;
    this.chooseWay(set);
  }

  private chooseWay(set: number): void {
    this.set = set;
    this.path.presentSet?.moveTo(set);
    this.way = this.path.placement.chooseWay(set, this.found);
    if (!this.isArriving) this.freedWay = this.way;
    if (this.wake.passes(set, 1 << this.way, this.readVictim)) this.readVictim();
  }

  private readVictim(): void {
    const { path, set, way } = this;
    const { lines, placement, victimCache } = path;
    const occupied = hasWay(lines.validWays(set), way);
    const dirty = hasWay(lines.dirtyWays(set), way);
    this.nextSet = occupied ? placement.nextSet(set, way, this.found) : leavesCache;
    this.writesBack = dirty && this.nextSet === leavesCache;
    const goesOn = dirty || this.nextSet !== leavesCache || victimCache !== undefined;
    const reads = occupied && (goesOn || placement.readsVictimTags === true);
    if (reads) {
      if (goesOn) path.readVictim(set, way, this.victim);
      else lines.read(set, 1 << way, 0);
      victimCache?.keep(this.victim);
      path.invalidate(set, 1 << way);
    }
    const cycles = reads ? (goesOn ? path.lineReadCycles : path.design.config.hitCycles) + 1 : 1;
    if (this.isArriving) this.process.schedule(cycles + path.earlyRowCycles, this.writeLine);
    else this.process.schedule(cycles, this.sendOn);
  }

  private writeLine(): void {
    this.path.writeLine(this.set, this.way, this.arriving, this.found);
    this.process.schedule(1, this.sendOn);
  }

  private sendOn(): void {
    const { victim } = this;
    if (this.writesBack) {
      this.memory.writeBack(victim, this.process, this.onDone);
    } else if (this.nextSet === leavesCache) {
      this.onDone();
    } else {
      this.victim = this.arriving;
      this.arriving = victim;
      this.isArriving = true;
      this.chooseWay(this.nextSet);
    }
  }
}
