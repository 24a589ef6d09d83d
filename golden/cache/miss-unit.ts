import { type Access, applyPatch, hasWay, type Line, Outcome, type Step } from "../../src/common/model.js";
import { newLine } from "../arrays/lines.js";
import { newAccess } from "../engine/port.js";
import { type Process, Rank } from "../engine/scheduler.js";
import { Lookup } from "./array-lookup.js";
import type { Datapath } from "./datapath.js";
import { Evictor } from "./evictor.js";
import type { MemoryInterface } from "./memory-interface.js";
import type { MissRegisters } from "./miss-registers.js";
import type { Responder } from "./responder.js";
import { WakeStall } from "./wake-stall.js";

/** Brings a line into the set that it indexes: from memory, from a victim cache, or from another way. */
export class MissUnit {
  /** The engine's lookup. Each call comes in the result cycle of the last. */
  readonly found = new Lookup();
  readonly fill: Line;
  private readonly process: Process;
  private readonly wake: WakeStall;
  private readonly evictor: Evictor;
  private readonly read: Access;
  private readonly zeros: Uint8Array;
  private access: Access;
  /** Whether its response may be offered ahead of its last step. */
  private answersEarly = false;
  private isAnswered = false;
  private lineFailed = false;
  /** Set for a line from a miss register, which has no response to make. */
  private onInstalled: (() => void) | undefined = undefined;
  /** How many of the room and the line have still to come. */
  private awaited = 0;
  /** The first cycle in which the line may be written. */
  private writableFrom = 0;

  constructor(
    private readonly path: Datapath,
    private readonly responder: Responder,
    private readonly memory: MemoryInterface,
    private readonly registers: MissRegisters | undefined,
  ) {
    this.process = path.scheduler.process(this, Rank.Unit);
    this.wake = new WakeStall(path, this.process, true);
    this.evictor = new Evictor(path, memory, this.found, () => this.roomMade());
    this.fill = newLine(path.design);
    this.access = newAccess(path.design);
    this.read = newAccess(path.design);
    this.read.onWord = () => this.wordArrived();
    this.zeros = new Uint8Array(path.design.lineBytes);
    if (registers === undefined) {
      memory.onRefill = (response) => this.refilled(response);
    } else {
      memory.onRefillRequest = () => registers.take(this.access);
      memory.onRefill = (response) => registers.lineArrived(response);
    }
  }

  /** The line is in no way. */
  miss(access: Access): void {
    const { path, found, fill, process } = this;
    this.start(access);
    path.presentSet?.moveTo(path.index.setOf(access));
    if (path.victimCache?.take(access, fill)) {
      found.outcome = Outcome.Secondary;
      path.loadFill(fill);
      process.schedule(1, this.placeLine);
      return;
    }
    found.outcome = Outcome.Miss;
    if (access.write && !path.design.config.writeAllocate) {
      process.schedule(1, this.store);
      return;
    }
    const readsLine = !this.writesWholeLine();
    if (!readsLine || this.registers === undefined) this.noteRefill();
    fill.low = access.low;
    fill.high = access.high;
    fill.dirty = false;
    process.schedule(1, readsLine ? this.requestRefill : this.placeLine);
  }

  /** `fill` holds the line of a miss register. `onInstalled` is called in the cycle of its line write. */
  install(request: Access, onInstalled: () => void): void {
    this.start(request);
    this.onInstalled = onInstalled;
    this.noteRefill();
    this.process.schedule(1, this.makeRoom);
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
    const { design, scheduler } = this.path;
    this.access = access;
    this.awaited = 1;
    this.writableFrom = scheduler.now;
    this.answersEarly = design.config.earlyRestart && (design.writeBack || !access.write);
    this.isAnswered = false;
    this.lineFailed = false;
    this.onInstalled = undefined;
    access.data = this.fill.bytes;
  }

  private noteRefill(): void {
    const { beforeRefill } = this.path;
    if (beforeRefill !== undefined) this.writableFrom += beforeRefill(this.found.set, this.access);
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
    this.process.schedule(1, this.placeLine);
  }

  /** With a line that needs nothing of memory. */
  private placeLine(): void {
    if (this.answersEarly) this.answer();
    this.makeRoom();
  }

  private requestRefill(): void {
    const { registers, access, process } = this;
    if (registers === undefined) {
      this.awaited++;
      this.memory.requestRefill(this.read, access, process, this.makeRoom);
    } else {
      this.path.release();
      this.memory.requestRefill(registers.nextRead, access, process, this.lastSteps());
    }
  }

  private wordArrived(): void {
    if (this.access.write) return;
    this.takeResult(this.read);
    this.answer();
  }

  private takeResult({ data, failed }: Access): void {
    const { access, fill } = this;
    if (this.path.lines.contents !== undefined) fill.bytes.set(data);
    access.failed = failed;
    if (failed) access.data = this.zeros;
  }

  private answer(): void {
    this.isAnswered = true;
    this.access.outcome = this.found.outcome;
    this.responder.answerEarly(this.access);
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

  private refilled(response: Access): void {
    const { path, isAnswered } = this;
    if (!isAnswered) this.takeResult(response);
    path.loadFill(this.fill);
    this.lineFailed = response.failed;
    if (this.answersEarly && !isAnswered) this.answer();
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
    if (this.lineFailed) {
      this.process.schedule(1, this.respond);
      return;
    }
    if (access.write) {
      if (path.lines.contents !== undefined) applyPatch(access.patch, fill.bytes);
      fill.dirty = path.design.writeBack;
    }
    path.buffer?.refilled?.(fill);
    path.writeLine(path.index.setOf(access), this.evictor.freedWay, fill, this.found);
    if (this.onInstalled === undefined) this.process.schedule(1, this.lastSteps());
    else this.onInstalled();
  }

  private lastSteps(): Step {
    return this.access.write && !this.path.design.writeBack ? this.store : this.respond;
  }

  private store(): void {
    this.path.release();
    this.memory.store(this.access, this.process, this.respond);
  }

  private respond(): void {
    this.access.outcome = this.found.outcome;
    this.responder.respond(this.access);
  }

  private writesWholeLine(): boolean {
    return this.access.write && this.access.patch.count === this.path.design.lineBytes;
  }
}
