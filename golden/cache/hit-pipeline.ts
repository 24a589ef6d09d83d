import { type Access, countOnes, hasWay, noWay, Outcome } from "../../src/common/model.js";
import type { Counter } from "../arrays/activity-counters.js";
import { newAccess } from "../engine/port.js";
import { type Process, Rank } from "../engine/scheduler.js";
import type { Lookup } from "./array-lookup.js";
import type { Datapath } from "./datapath.js";
import type { DelayedWrite } from "./delayed-write.js";
import type { MemoryInterface } from "./memory-interface.js";
import type { MissUnit } from "./miss-unit.js";
import type { Responder } from "./responder.js";
import { WakeStall } from "./wake-stall.js";

/** Makes an access's array lookups, and serves a hit that leaves the line where it is. The rest go to the miss unit. */
export class HitPipeline {
  /** Pulses `event_probe_o`, if toggles are estimated. */
  onLookup: (() => void) | undefined = undefined;
  private readonly process: Process;
  private readonly wake: WakeStall;
  private readonly lookup: Lookup;
  private access: Access;
  private isFirst = true;
  private readonly hitCycles: number;
  /** By outcome. Primary lookups are not counted. */
  private readonly lookups: (Counter | undefined)[];
  private readonly tagWays: Counter[];
  private readonly dataWays: Counter;
  private readonly extraLookups: Counter;

  constructor(
    private readonly path: Datapath,
    private readonly responder: Responder,
    private readonly memory: MemoryInterface,
    private readonly missUnit: MissUnit,
    private readonly delayedWrite: DelayedWrite | undefined,
  ) {
    const { design, scheduler, counters } = path;
    this.process = scheduler.process(this, Rank.Unit);
    this.wake = new WakeStall(path, this.process, true);
    this.lookup = missUnit.found;
    this.access = newAccess(design);
    this.hitCycles = design.config.hitCycles;
    this.lookups = [undefined, counters.counter("secondaryProbes"), counters.counter("sleepProbes")];
    this.tagWays = ["primaryWays", "secondaryWays", "sleepWays"].map((name) => counters.counter(name));
    this.dataWays = counters.counter("dataWays");
    this.extraLookups = counters.counter("extraProbes");
  }

  accept(access: Access): void {
    const { path, lookup } = this;
    const { buffer } = path;
    this.access = access;
    this.isFirst = true;
    access.failed = false;
    path.observer.accepted?.(access);
    lookup.restart(!access.write || path.design.traits.writesReadData);
    path.lookup.first(access, lookup);
    if (buffer !== undefined) {
      lookup.buffered = buffer.answers(access, lookup.set);
      const delay = lookup.buffered ? 0 : (buffer.bypassed?.(access, lookup.set) ?? 0);
      if (delay > 0) {
        this.process.schedule(delay, this.startLookup);
        return;
      }
    }
    this.startLookup();
  }

  private startLookup(): void {
    this.path.presentSet?.moveTo(this.lookup.set);
    if (this.wake.passes(this.lookup.set, undefined, this.readArrays)) this.readArrays();
  }

  private readArrays(): void {
    const { path, lookup, access } = this;
    path.narrow(lookup);
    this.onLookup?.();
    if (lookup.buffered) {
      lookup.way = path.lines.match(lookup.set, path.lines.allWays, access);
      lookup.dataWays = path.lines.allWays;
      this.process.schedule(1, this.result);
      return;
    }
    if (!this.isFirst) this.extraLookups.add(1);
    this.lookups[lookup.outcome]?.add(1);
    this.tagWays[lookup.outcome].add(countOnes(lookup.tagWays));
    this.dataWays.add(countOnes(lookup.dataWays));
    this.process.schedule(path.lookUp(lookup, access), this.result);
  }

  private result(): void {
    const { lookup, access } = this;
    if (lookup.way === noWay) this.lookFurther();
    else if (access.write || hasWay(lookup.dataWays, lookup.way)) this.hit();
    else if (this.path.design.rowsPerLine > 1 && this.moves()) this.missUnit.promote(access);
    else if (this.wake.passes(lookup.set, 1 << lookup.way, this.followUp)) this.followUp();
  }

  private lookFurther(): void {
    const { path, lookup, access } = this;
    if (this.isFirst) path.buffer?.missed?.();
    this.isFirst = false;
    lookup.buffered = false;
    if (path.lookup.next?.(access, lookup)) this.startLookup();
    else this.missUnit.miss(access);
  }

  /** Reads the data of the way that has hit. */
  private followUp(): void {
    const { lookup } = this;
    lookup.dataWays = 1 << lookup.way;
    this.path.lines.read(lookup.set, 0, lookup.dataWays, this.access.word);
    this.onLookup?.();
    this.extraLookups.add(1);
    this.dataWays.add(1);
    this.process.schedule(this.hitCycles, this.hit);
  }

  /** Whether the line that has hit is wanted elsewhere. */
  private moves(): boolean {
    const { lookup } = this;
    return lookup.outcome !== Outcome.Primary || this.path.placement.promotes?.(lookup) === true;
  }

  private hit(): void {
    const { lookup, access } = this;
    if (this.moves()) this.missUnit.promote(access);
    else if (!access.write) this.readHit();
    else if (!hasWay(lookup.unusable, lookup.way)) this.writeHit();
    else if (this.wake.passes(lookup.set, 1 << lookup.way, this.emptyFollowUp)) this.emptyFollowUp();
  }

  private emptyFollowUp(): void {
    this.process.schedule(1, this.writeHit);
  }

  private readHit(): void {
    const { path, lookup, access } = this;
    path.use(lookup.set, lookup.way);
    path.observer.hit?.(lookup, access);
    const output = path.lines.contents?.output(lookup.set, lookup.way);
    const data = path.buffer === undefined ? output : path.buffer.read(lookup, access, output);
    if (data !== undefined) access.data = data;
    this.respond();
  }

  private writeHit(): void {
    const { path, lookup, access, delayedWrite } = this;
    const { set, way } = lookup;
    path.use(set, way);
    path.observer.hit?.(lookup, access);
    const { writeBack } = path.design;
    const reachesArray = path.buffer?.write(lookup, access.patch) ?? true;
    if (delayedWrite !== undefined) delayedWrite.hold(set, way, reachesArray ? access.patch : undefined);
    else if (reachesArray) path.lines.writeBytes(set, way, access.patch);
    if (writeBack) path.lines.setDirty(set, way, true);
    if (delayedWrite !== undefined && (writeBack || this.memory.storeAtOnce(access))) this.respond();
    else this.process.schedule(1, writeBack ? this.respond : this.store);
  }

  private store(): void {
    this.path.release();
    this.memory.store(this.access, this.process, this.respond);
  }

  private respond(): void {
    this.access.outcome = Outcome.Primary;
    this.responder.respond(this.access);
  }
}
