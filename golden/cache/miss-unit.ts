import {
  type Access,
  applyPatch,
  hasWay,
  type Line,
  type ModelPort,
  Outcome,
} from "../../src/common/model.js";
import { newLine } from "../arrays/lines.js";
import { newAccess } from "../engine/port.js";
import { type Process, Rank } from "../engine/scheduler.js";
import type { Lookup } from "./array-lookup.js";
import type { Datapath } from "./datapath.js";
import { Evictor } from "./evictor.js";
import type { MemoryInterface } from "./memory-interface.js";
import { WakeStall } from "./wake-stall.js";

/** Brings a line into the set that it indexes: from memory, from a victim cache, or from another way. */
export class MissUnit {
  private readonly process: Process;
  private readonly wake: WakeStall;
  private readonly evictor: Evictor;
  private readonly fill: Line;
  private access: Access;
  /** How many of the room and the line have still to come. */
  private awaited = 0;
  /** The first cycle in which the line may be written. */
  private writableFrom = 0;

  /** Each call comes in the result cycle of the last lookup, which `found` then holds. */
  constructor(
    private readonly path: Datapath,
    private readonly port: ModelPort,
    private readonly memory: MemoryInterface,
    private readonly found: Lookup,
  ) {
    this.process = path.scheduler.process(this, Rank.Unit);
    this.wake = new WakeStall(path, this.process, true);
    this.evictor = new Evictor(path, memory, found, () => this.roomMade());
    this.fill = newLine(path.design);
    this.access = newAccess(path.design);
    memory.onRefill = (response) => this.refilled(response);
  }

  /** The line is in no way. */
  miss(access: Access): void {
    const { path, found, fill, process } = this;
    this.start(access);
    path.presentSet?.moveTo(path.index.setOf(access));
    if (path.victimCache?.take(access, fill)) {
      found.outcome = Outcome.Secondary;
      path.loadFill(fill);
      process.schedule(1, this.makeRoom);
      return;
    }
    found.outcome = Outcome.Miss;
    if (access.write && !path.design.config.writeAllocate) {
      process.schedule(1, this.store);
      return;
    }
    if (path.beforeRefill !== undefined) this.writableFrom += path.beforeRefill(found.set, access);
    fill.low = access.low;
    fill.high = access.high;
    fill.dirty = false;
    process.schedule(1, this.writesWholeLine() ? this.makeRoom : this.requestRefill);
  }

  /** The line has been found, but not where it is wanted. */
  promote(access: Access): void {
    const { set, way, dataWays } = this.found;
    this.start(access);
    const hasLine = hasWay(dataWays, way) && this.path.design.rowsPerLine === 1;
    if (hasLine || this.writesWholeLine()) this.takeOut();
    else if (this.wake.passes(set, 1 << way, this.readData)) this.readData();
  }

  private start(access: Access): void {
    this.access = access;
    this.awaited = 1;
    this.writableFrom = this.path.scheduler.now;
  }

  private readData(): void {
    const { path, found } = this;
    found.dataWays = 1 << found.way;
    path.readLine(found.set, found.way, false);
    this.process.schedule(path.lineReadCycles, this.takeOut);
  }

  private takeOut(): void {
    const { path, fill } = this;
    const { set, way, dataWays } = this.found;
    path.lines.copyOut(set, way, fill);
    if (hasWay(dataWays, way)) path.loadFill(fill);
    path.invalidate(set, 1 << way);
    this.process.schedule(1, this.makeRoom);
  }

  private requestRefill(): void {
    this.awaited++;
    this.memory.requestRefill(this.access, this.process, this.makeRoom);
  }

  private makeRoom(): void {
    this.evictor.makeRoom(this.path.index.setOf(this.access));
  }

  private roomMade(): void {
    const { path } = this;
    path.release();
    path.presentSet?.moveTo(path.index.setOf(this.access));
    this.arrived();
  }

  private refilled({ data, failed }: Access): void {
    const { path, fill } = this;
    if (path.lines.contents !== undefined) fill.bytes.set(data);
    path.loadFill(fill);
    this.access.failed = failed;
    this.writableFrom = Math.max(this.writableFrom, path.scheduler.now + 1);
    this.arrived();
  }

  private arrived(): void {
    if (--this.awaited > 0) return;
    const { scheduler, earlyRowCycles } = this.path;
    this.process.after(Math.max(0, this.writableFrom - scheduler.now) + earlyRowCycles, this.writeLine);
  }

  /** The last cycle of the line write. After an error it takes as long, but writes nothing. */
  private writeLine(): void {
    const { path, access, fill } = this;
    access.data = fill.bytes;
    if (access.failed) {
      fill.bytes.fill(0);
      this.process.schedule(1, this.respond);
      return;
    }
    if (access.write) {
      if (path.lines.contents !== undefined) applyPatch(access.patch, fill.bytes);
      fill.dirty = path.design.writeBack;
    }
    path.buffer?.refilled?.(fill);
    path.writeLine(path.index.setOf(access), this.evictor.freedWay, fill, this.found);
    this.process.schedule(1, access.write && !path.design.writeBack ? this.store : this.respond);
  }

  private store(): void {
    this.path.release();
    this.memory.store(this.access, this.process, this.respond);
  }

  private respond(): void {
    this.access.outcome = this.found.outcome;
    this.port.responses.offer(this.access);
  }

  private writesWholeLine(): boolean {
    return this.access.write && this.access.patch.count === this.path.design.lineBytes;
  }
}
