import type { Gate } from "./gate.js";
import type { Parts } from "./parts.js";
import type { Probe } from "./probe.js";
import { CarriedLine } from "./registers.js";
import { leavesCache } from "./seams.js";
import { hasWay } from "./way-mask.js";

/** Moves lines out of ways and into them. Each step leaves the clock at the cycle after it. */
export class Mover {
  private readonly hitCycles: number;
  private lifted: CarriedLine;
  private carried: CarriedLine;

  constructor(
    private readonly parts: Parts,
    private readonly gate: Gate,
  ) {
    this.hitCycles = parts.design.config.hitCycles;
    this.lifted = new CarriedLine(parts.design.lineBytes);
    this.carried = new CarriedLine(parts.design.lineBytes);
  }

  /** Picks a way in this set and sends on whatever it holds. Returns that way. */
  makeRoom(activeSet: number, found: Probe): number {
    const { placement, followers } = this.parts;
    followers.picked();
    const activeWay = placement.pick(activeSet, found);
    let set = this.vacate(activeSet, activeWay, found, undefined);
    while (set !== leavesCache) {
      const arriving = this.lifted;
      this.lifted = this.carried;
      this.carried = arriving;
      set = this.vacate(set, placement.pick(set, found), found, arriving);
    }
    return activeWay;
  }

  put(set: number, way: number, line: CarriedLine, found: Probe): void {
    const { clock, lines, placement, followers } = this.parts;
    lines.put(set, way, line);
    placement.age(set, way, found);
    followers.put(set, way, line);
    clock.now += 1;
  }

  /** Writes a dirty line to memory and keeps it, clean. */
  copyBack(set: number, way: number): void {
    this.gate.need(set, 1 << way, false);
    this.lift(set, way);
    this.parts.lines.markClean(set, way);
    this.writeBack();
  }

  /** A pick, its lift and the put of an arriving line. Returns the set that the lifted line goes to. */
  private vacate(set: number, way: number, found: Probe, arriving: CarriedLine | undefined): number {
    const { clock, lines, placement, reserve, sleepers, events } = this.parts;
    this.gate.need(set, 1 << way, true);
    const occupied = hasWay(lines.valid[set], way);
    const dirty = hasWay(lines.dirtyWays(set), way);
    const nextSet = occupied ? placement.nextSet(set, way, found) : leavesCache;
    if (dirty || nextSet !== leavesCache || (occupied && reserve !== undefined)) {
      this.lift(set, way);
      reserve?.keep(this.lifted);
      lines.take(set, way);
    } else if (occupied && lines.trackers.length > 0) {
      lines.read(set, 1 << way, 0);
      clock.now += this.hitCycles + 1;
      lines.take(set, way);
    } else {
      clock.now += 1;
    }
    if (arriving !== undefined) {
      if (sleepers?.isWoken(set)) events?.demotion();
      this.put(set, way, arriving, found);
    }
    if (dirty && nextSet === leavesCache) this.writeBack();
    return nextSet;
  }

  /** The cycle that reads a line, and those up to its result. */
  private lift(set: number, way: number): void {
    const { clock, lines, registers } = this.parts;
    lines.read(set, 1 << way, 1 << way);
    lines.copyOut(set, way, this.lifted);
    registers.lift(this.lifted);
    clock.now += this.hitCycles + 1;
  }

  private writeBack(): void {
    const { ledger, memory } = this.parts;
    ledger.counts.writebacks++;
    memory.writeBack(this.lifted);
  }
}
