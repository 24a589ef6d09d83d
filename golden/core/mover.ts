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

  constructor(private readonly parts: Parts) {
    this.hitCycles = parts.design.config.hitCycles;
    this.lifted = new CarriedLine(parts.design.lineBytes);
    this.carried = new CarriedLine(parts.design.lineBytes);
  }

  /** Picks a way in this set and sends on whatever it holds. Returns that way. */
  makeRoom(activeSet: number, found: Probe): number {
    const { placement } = this.parts;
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

  put(set: number, way: number, line: CarriedLine): void {
    const { clock, lines, replacement } = this.parts;
    lines.put(set, way, line);
    replacement.put(set, way);
    clock.now += 1;
  }

  /** Writes a dirty line to memory and keeps it, clean. */
  copyBack(set: number, way: number): void {
    this.need(set, way);
    this.lift(set, way);
    this.parts.lines.markClean(set, way);
    this.writeBack();
  }

  /** A pick, its lift and the put of an arriving line. Returns the set that the lifted line goes to. */
  private vacate(set: number, way: number, found: Probe, arriving: CarriedLine | undefined): number {
    const { clock, lines, placement, power, events } = this.parts;
    this.need(set, way);
    const occupied = hasWay(lines.valid[set], way);
    const dirty = hasWay(lines.dirtyWays(set), way);
    const nextSet = occupied ? placement.nextSet(set, way, found) : leavesCache;
    if (dirty || nextSet !== leavesCache) {
      this.lift(set, way);
      lines.take(set, way);
    } else if (occupied && lines.trackers.length > 0) {
      lines.read(set, 1 << way, 0);
      clock.now += this.hitCycles + 1;
      lines.take(set, way);
    } else {
      clock.now += 1;
    }
    if (arriving !== undefined) {
      if (power?.isWoken(set)) events?.demotion();
      this.put(set, way, arriving);
    }
    if (dirty && nextSet === leavesCache) this.writeBack();
    return nextSet;
  }

  private need(set: number, way: number): void {
    const { clock, power } = this.parts;
    if (power !== undefined) clock.now += power.need(set, 1 << way);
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
