import type { Mover } from "./mover.js";
import type { Parts } from "./parts.js";
import { type Probe, Reach } from "./probe.js";
import type { Prober } from "./prober.js";
import { CarriedLine } from "./registers.js";
import type { Request } from "./request.js";
import { hasWay } from "./way-mask.js";

/** Takes one access from its acceptance to the cycle in which its response is first offered. */
export class Accessor {
  private readonly fill: CarriedLine;
  private readonly writesThrough: boolean;

  constructor(
    private readonly parts: Parts,
    private readonly prober: Prober,
    private readonly mover: Mover,
  ) {
    this.fill = new CarriedLine(parts.design.lineBytes);
    this.writesThrough = parts.design.config.writePolicy === "write-through";
  }

  /** Returns where the line was found. */
  access(request: Request): Probe {
    const { ledger, registers, replacement } = this.parts;
    const { counts } = ledger;
    registers.accept(request);
    if (request.write) counts.writes++;
    else counts.reads++;
    const found = this.prober.find(request);
    if (found.reach === Reach.Primary) {
      counts.primaryHits++;
      replacement.hit(found.set, found.way);
      if (request.write) this.writeInPlace(request, found.set, found.way);
    } else if (found.reach === Reach.Miss) {
      this.miss(request, found);
    } else {
      this.promote(request, found);
    }
    return found;
  }

  /** The line from which the read that has just ended takes its word. Needs a model with data. */
  lineRead({ reach, set, way }: Probe): Uint8Array {
    const { lines, buffer } = this.parts;
    if (lines.contents === undefined) throw new Error("This model carries no data.");
    if (reach !== Reach.Primary) return this.fill.bytes;
    const line = lines.contents.output(set, way).slice();
    buffer?.overlay(way, line);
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

  private promote(request: Request, found: Probe): void {
    const { design, clock, ledger, lines, registers } = this.parts;
    const { set, way } = found;
    if (found.reach === Reach.Secondary) ledger.counts.secondaryHits++;
    else ledger.counts.sleepHits++;
    const probeReadData = hasWay(found.dataWays, way);
    const needsOldBytes = !this.writesWholeLine(request);
    if (needsOldBytes && !probeReadData) {
      lines.read(set, 0, 1 << way);
      clock.now += design.config.hitCycles;
    }
    lines.copyOut(set, way, this.fill);
    if (needsOldBytes || probeReadData) registers.fill(this.fill);
    lines.take(set, way);
    clock.now += 1;
    this.install(request, found, false);
  }

  private miss(request: Request, found: Probe): void {
    const { design, clock, ledger, memory, registers } = this.parts;
    const { fill } = this;
    if (request.write) ledger.counts.writeMisses++;
    else ledger.counts.readMisses++;
    clock.now += 1;
    if (request.write && !design.config.writeAllocate) {
      this.store(request);
      return;
    }
    fill.low = request.low;
    fill.high = request.high;
    fill.dirty = false;
    const fetches = !this.writesWholeLine(request);
    if (fetches) {
      memory.fetch(fill);
      registers.fill(fill);
    }
    this.install(request, found, fetches);
  }

  /** Making room, the install itself and a write-through write's store. */
  private install(request: Request, found: Probe, fetched: boolean): void {
    const { lines, memory, placement, power } = this.parts;
    const { fill, mover } = this;
    const set = placement.setFor(request);
    const way = mover.makeRoom(set, found);
    power?.release();
    if (fetched) memory.awaitLine();
    if (request.write) {
      if (lines.contents !== undefined) request.patch.applyTo(fill.bytes);
      fill.dirty = !this.writesThrough;
    }
    mover.put(set, way, fill);
    if (request.write && this.writesThrough) this.store(request);
  }

  private store(request: Request): void {
    const { memory, power } = this.parts;
    power?.release();
    memory.store(request);
  }

  private writesWholeLine(request: Request): boolean {
    return request.write && request.patch.count === this.parts.design.lineBytes;
  }
}
