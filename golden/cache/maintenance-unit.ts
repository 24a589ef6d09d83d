import {
  type Access,
  type Line,
  lowestWay,
  noWay,
  type Reconfiguration,
  type SelectiveFlush,
  type Step,
  type WayMask,
  withoutLowest,
} from "../../src/common/model.js";
import { newLine } from "../arrays/lines.js";
import { newAccess } from "../engine/port.js";
import { type Process, Rank } from "../engine/scheduler.js";
import type { Maintenance } from "../prediction.js";
import { Lookup } from "./array-lookup.js";
import type { Datapath } from "./datapath.js";
import type { MemoryInterface } from "./memory-interface.js";
import { WakeStall } from "./wake-stall.js";

const noFlush: SelectiveFlush = { first: 0, end: 0, scansTags: false, ways: () => 0 };

/** Carries out commands and reconfigurations. Each starts in the cycle of its call. */
export class MaintenanceUnit {
  /** Is told of each reconfiguration as it starts. */
  onReconfiguration: ((plan: Reconfiguration) => void) | undefined = undefined;
  private readonly process: Process;
  private readonly wake: WakeStall;
  private readonly lookup = new Lookup();
  private readonly victim: Line;
  private kind: Maintenance = "flush";
  private line: Access;
  private flush = noFlush;
  private finish: (() => void) | undefined = undefined;
  private set = 0;
  /** The ways of that set that a selective flush drops, and those that are still to be written back. */
  private unwanted: WayMask = 0;
  private dirty: WayMask = 0;
  private afterWriteBacks: Step;

  constructor(
    private readonly path: Datapath,
    private readonly memory: MemoryInterface,
    /** Called in the cycle of `done_o`. */
    private readonly onDone: () => void,
  ) {
    this.process = path.scheduler.process(this, Rank.Unit);
    this.wake = new WakeStall(path, this.process, false);
    this.victim = newLine(path.design);
    this.line = newAccess(path.design);
    this.afterWriteBacks = this.end;
  }

  /** Of one line, or else of every line. */
  command(kind: Maintenance, line: Access | undefined): void {
    const { path, lookup } = this;
    this.kind = kind;
    this.set = 0;
    path.observer.interrupted?.("command");
    if (line !== undefined) {
      this.line = line;
      path.loadRequest({ ...line, word: 0 });
      lookup.restart(false);
      path.commandLookup.first(line, lookup);
    }
    this.process.schedule(1, line === undefined ? this.visitSet : this.startLookup);
  }

  reconfigure(start: () => Reconfiguration): void {
    this.path.observer.interrupted?.("reconfiguration");
    const plan = start();
    this.flush = plan.flush ?? noFlush;
    this.finish = plan.finish;
    this.set = this.flush.first;
    this.onReconfiguration?.(plan);
    this.process.schedule(1 + (plan.wait ?? 0), this.scanTags);
  }

  /** Software has asked for what is so already. */
  acknowledge(): void {
    this.process.schedule(1, this.end);
  }

  /** It is not done until memory has all that was written. */
  private end(): void {
    const { finish } = this;
    if (this.memory.buffer?.startedEmpty(this.process, this.end) === false) return;
    this.finish = undefined;
    finish?.();
    this.onDone();
  }

  // A command for every line.

  private visitSet(): void {
    if (this.set === this.path.design.sets) this.end();
    else this.writeBack(this.kind === "invalidate" ? 0 : this.path.lines.allWays, this.clearSet);
  }

  private clearSet(): void {
    const { path } = this;
    const set = this.set++;
    path.release();
    if (this.kind !== "clean") {
      path.lines.clear(set);
      path.replacement.cleared?.(set);
      path.observer.cleared?.(set);
    }
    this.process.schedule(1, this.visitSet);
  }

  // A command for one line.

  private startLookup(): void {
    this.path.presentSet?.moveTo(this.lookup.set);
    if (this.wake.passes(this.lookup.set, undefined, this.readTags)) this.readTags();
  }

  private readTags(): void {
    this.path.narrow(this.lookup);
    this.process.schedule(this.path.lookUp(this.lookup, this.line), this.result);
  }

  private result(): void {
    const { lookup } = this;
    if (lookup.way !== noWay) this.process.schedule(1, this.visitLine);
    else if (this.path.commandLookup.next?.(this.line, lookup)) this.startLookup();
    else this.process.schedule(1, this.giveUp);
  }

  private giveUp(): void {
    this.path.release();
    this.end();
  }

  private visitLine(): void {
    this.set = this.lookup.set;
    this.writeBack(this.kind === "invalidate" ? 0 : 1 << this.lookup.way, this.removeLine);
  }

  private removeLine(): void {
    const { path } = this;
    const { set, way } = this.lookup;
    path.release();
    if (this.kind !== "clean") {
      path.invalidate(set, 1 << way);
      path.observer.removed?.(set, way);
    }
    this.process.schedule(1, this.end);
  }

  // A reconfiguration's selective flush.

  private scanTags(): void {
    const { path, flush } = this;
    if (this.set >= flush.end) {
      this.end();
    } else if (flush.scansTags) {
      path.lines.read(this.set, path.lines.allWays, 0);
      this.process.schedule(path.design.config.hitCycles + 1, this.selectWays);
    } else {
      this.selectWays();
    }
  }

  private selectWays(): void {
    this.unwanted = this.flush.ways(this.set);
    this.writeBack(this.unwanted, this.dropWays);
  }

  private dropWays(): void {
    const set = this.set++;
    this.path.invalidate(set, this.unwanted);
    this.flush.dropped?.(set);
    this.process.schedule(1, this.scanTags);
  }

  // For all three: the dirty lines among some ways go to memory, and stay, clean.

  private writeBack(ways: WayMask, next: Step): void {
    this.path.presentSet?.moveTo(this.set);
    this.dirty = ways & this.path.lines.dirtyWays(this.set);
    this.afterWriteBacks = next;
    this.nextDirtyLine();
  }

  private nextDirtyLine(): void {
    if (this.dirty === 0) this.afterWriteBacks();
    else if (this.wake.passes(this.set, 1 << lowestWay(this.dirty), this.readDirtyLine)) this.readDirtyLine();
  }

  private readDirtyLine(): void {
    const { path, set } = this;
    const way = lowestWay(this.dirty);
    this.dirty = withoutLowest(this.dirty);
    path.readVictim(set, way, this.victim);
    path.lines.setDirty(set, way, false);
    this.process.schedule(path.lineReadCycles + 1, this.sendDirtyLine);
  }

  private sendDirtyLine(): void {
    this.memory.writeBack(this.victim, this.process, this.nextDirtyLine);
  }
}
