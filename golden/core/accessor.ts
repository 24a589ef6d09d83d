import type { Gate } from "./gate.js";
import type { Mover } from "./mover.js";
import type { Parts } from "./parts.js";
import { type Probe, Reach } from "./probe.js";
import type { Prober } from "./prober.js";
import { CarriedLine } from "./registers.js";
import type { Request } from "./request.js";
import { hasWay } from "./way-mask.js";

/** Takes one access from its acceptance to the cycle in which its response is first offered. */
export class Accessor {
  /** Whether the last access is answered with an error. */
  failed = false;
  /** Whether its line went through the fill register. */
  private filled = false;
  private readonly fill: CarriedLine;
  private readonly writesThrough: boolean;

  constructor(
    private readonly parts: Parts,
    private readonly gate: Gate,
    private readonly prober: Prober,
    private readonly mover: Mover,
  ) {
    this.fill = new CarriedLine(parts.design.lineBytes);
    this.writesThrough = parts.design.config.writePolicy === "write-through";
  }

  /** Returns where the line was found. */
  access(request: Request): Probe {
    const { ledger, registers, followers, placement, reserve } = this.parts;
    this.failed = false;
    this.filled = false;
    registers.accept(request);
    followers.accepted(request);
    if (request.write) ledger.counts.writes++;
    else ledger.counts.reads++;
    const found = this.prober.find(request);
    if (found.reach !== Reach.Miss) {
      this.countHit(found.reach);
      if (found.reach === Reach.Primary && !placement.promotes(found)) this.hit(request, found);
      else this.promote(request, found);
    } else if (reserve?.take(request, this.fill)) {
      this.recall(request, found);
    } else {
      this.miss(request, found);
    }
    return found;
  }

  /** The line from which the read that has just ended takes its word. Needs a model with data. */
  lineRead({ set, way, latched }: Probe): Uint8Array {
    const { lines, buffer, latch } = this.parts;
    if (lines.contents === undefined) throw new Error("This model carries no data.");
    if (this.failed) return new Uint8Array(this.fill.bytes.length);
    if (this.filled) return this.fill.bytes;
    if (latched && latch !== undefined) return latch.bytes;
    if (buffer === undefined) return lines.contents.output(set, way);
    const line = lines.contents.output(set, way).slice();
    buffer.overlay(way, line);
    return line;
  }

  /** A primary write hit, from its result cycle. */
  writeInPlace(request: Request, set: number, way: number): void {
    const { clock, lines, buffer } = this.parts;
    if (buffer === undefined || buffer.write(way, request.patch)) lines.writeBytes(set, way, request.patch);
    clock.now += 1;
    if (this.writesThrough) this.store(request);
    else lines.markDirty(set, way);
  }

  private countHit(reach: Reach): void {
    const { counts } = this.parts.ledger;
    if (reach === Reach.Primary) counts.primaryHits++;
    else if (reach === Reach.Secondary) counts.secondaryHits++;
    else counts.sleepHits++;
  }

  /** A hit that leaves the line where it is. */
  private hit(request: Request, found: Probe): void {
    const { clock, replacement, followers } = this.parts;
    const { set, way } = found;
    if (request.write && !hasWay(found.usable, way)) {
      // A follow-up that reads nothing.
      this.gate.need(set, 1 << way, true);
      clock.now += 1;
    }
    replacement.hit(set, way);
    followers.hit(found, request);
    if (request.write) this.writeInPlace(request, set, way);
  }

  private promote(request: Request, found: Probe): void {
    const { clock, lines, registers } = this.parts;
    const { set, way } = found;
    if (!hasWay(found.dataWays, way) && !this.writesWholeLine(request)) this.prober.readData();
    lines.copyOut(set, way, this.fill);
    if (hasWay(found.dataWays, way)) registers.fill(this.fill);
    lines.take(set, way);
    clock.now += 1;
    this.install(request, found, this.makeRoom(request, found));
  }

  /** The reserve has put the line into the fill register. */
  private recall(request: Request, found: Probe): void {
    const { clock, registers } = this.parts;
    found.reach = Reach.Secondary;
    this.countHit(found.reach);
    registers.fill(this.fill);
    clock.now += 1;
    this.install(request, found, this.makeRoom(request, found));
  }

  private miss(request: Request, found: Probe): void {
    const { design, clock, ledger, memory, registers, history } = this.parts;
    const { fill } = this;
    if (request.write) ledger.counts.writeMisses++;
    else ledger.counts.readMisses++;
    if (request.write && !design.config.writeAllocate) {
      clock.now += 1;
      this.store(request);
      return;
    }
    history?.record(found.set, request);
    clock.now += 1;
    fill.low = request.low;
    fill.high = request.high;
    fill.dirty = false;
    const fetches = !this.writesWholeLine(request);
    if (fetches) {
      memory.fetch(fill);
      registers.fill(fill);
    }
    const way = this.makeRoom(request, found);
    if (fetches) memory.awaitLine();
    if (history !== undefined) clock.now = Math.max(clock.now, history.freeFrom);
    this.failed = fetches && request.faulty;
    if (this.failed) clock.now += 1;
    else this.install(request, found, way);
  }

  /** Returns the way, and leaves the clock at the first cycle of the install. */
  private makeRoom(request: Request, found: Probe): number {
    const { placement, sleepers } = this.parts;
    const way = this.mover.makeRoom(placement.setFor(request), found);
    sleepers?.release();
    return way;
  }

  /** The put itself, and a write-through write's store. */
  private install(request: Request, found: Probe, way: number): void {
    const { lines, placement, followers } = this.parts;
    const { fill } = this;
    this.filled = true;
    if (request.write) {
      if (lines.contents !== undefined) request.patch.applyTo(fill.bytes);
      fill.dirty = !this.writesThrough;
    }
    followers.installed(way, fill);
    this.mover.put(placement.setFor(request), way, fill, found);
    if (request.write && this.writesThrough) this.store(request);
  }

  private store(request: Request): void {
    const { memory, sleepers } = this.parts;
    sleepers?.release();
    memory.store(request);
  }

  private writesWholeLine(request: Request): boolean {
    return request.write && request.patch.count === this.parts.design.lineBytes;
  }
}
