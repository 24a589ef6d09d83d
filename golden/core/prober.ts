import { countOnes } from "./bits.js";
import type { Gate } from "./gate.js";
import type { Parts } from "./parts.js";
import { Probe, Reach } from "./probe.js";
import type { Request } from "./request.js";
import type { LineLatch, ProbeBuffer } from "./seams.js";
import { hasWay, noWay } from "./way-mask.js";

/** Carries out the probes that the lookup lists. */
export class Prober {
  private readonly probe = new Probe();
  private readonly hitCycles: number;

  constructor(
    private readonly parts: Parts,
    private readonly gate: Gate,
  ) {
    this.hitCycles = parts.design.config.hitCycles;
  }

  /** Leaves the clock at the last result cycle. The probe returned is good until the next call. */
  find(request: Request): Probe {
    const { probe } = this;
    const { lookup, buffer, latch } = this.parts;
    probe.restart(!request.write || buffer !== undefined);
    lookup.first(request, probe);
    if (latch?.holds(request)) this.readLatch(latch);
    else if (buffer !== undefined && this.askBuffer(buffer, request)) this.readBuffer(request);
    else this.probeArrays(request, false);
    if (probe.way === noWay) this.lookFurther(request);
    if (probe.way !== noWay && !request.write && !hasWay(probe.dataWays, probe.way)) this.followUp();
    return probe;
  }

  /** The probes of a command: of tags only, past the buffers, and in none of the counts of probes. */
  findTag(request: Request): Probe {
    const { probe } = this;
    const { commandLookup } = this.parts;
    probe.restart(false);
    commandLookup.first(request, probe);
    do {
      this.gate.admit(probe, false);
      this.readArrays(request);
    } while (probe.way === noWay && commandLookup.next(request, probe));
    return probe;
  }

  /** Reads the data of the way that was found, and nothing else. */
  readData(): void {
    const { set, way } = this.probe;
    const { clock, lines } = this.parts;
    this.gate.need(set, 1 << way, true);
    lines.read(set, 0, 1 << way);
    this.probe.dataWays = 1 << way;
    clock.now += this.hitCycles;
  }

  private readLatch({ way }: LineLatch): void {
    const { probe } = this;
    const { clock, ledger, events } = this.parts;
    this.gate.admit(probe, true);
    probe.way = way;
    probe.dataWays = 1 << way;
    probe.latched = true;
    ledger.counts.lineBufferHits++;
    events?.probe(Reach.Primary, false);
    clock.now += 1;
  }

  /** Whether it answers. If not, it may delay the probe. */
  private askBuffer(buffer: ProbeBuffer, { home }: Request): boolean {
    const { set } = this.probe;
    const key = buffer.keyOf(home, set);
    const answers = key === buffer.held;
    this.parts.clock.now += buffer.probed(answers ? 1 : 0, answers ? 0 : 1, key, set);
    return answers;
  }

  /** The probe that filled the buffer has woken all that this one needs. */
  private readBuffer(request: Request): void {
    const { probe } = this;
    const { clock, lines, events } = this.parts;
    probe.way = lines.match(probe.set, probe.tagWays, request);
    events?.bufferHit();
    clock.now += 1;
  }

  private lookFurther(request: Request): void {
    const { probe } = this;
    const { ledger, lookup, buffer } = this.parts;
    buffer?.giveUp();
    while (lookup.next(request, probe)) {
      ledger.counts.extraProbes++;
      this.probeArrays(request, true);
      if (probe.way !== noWay) return;
    }
    probe.reach = Reach.Miss;
  }

  private followUp(): void {
    const { clock, ledger, events } = this.parts;
    ledger.counts.extraProbes++;
    ledger.counts.dataWays++;
    this.readData();
    events?.followUp(clock.now - this.hitCycles);
  }

  private probeArrays(request: Request, isExtra: boolean): void {
    const { probe } = this;
    this.gate.admit(probe, true);
    this.parts.events?.probe(probe.reach, isExtra);
    this.readArrays(request);
    this.count(probe);
  }

  private readArrays(request: Request): void {
    const { probe } = this;
    const { set, tagWays, dataWays } = probe;
    const { clock, lines } = this.parts;
    if (tagWays === 0) {
      clock.now += 1;
      return;
    }
    lines.read(set, tagWays, dataWays);
    clock.now += this.hitCycles;
    probe.way = lines.match(set, tagWays, request);
  }

  private count({ reach, tagWays, dataWays }: Probe): void {
    const { counts } = this.parts.ledger;
    const tags = countOnes(tagWays);
    counts.dataWays += dataWays === tagWays ? tags : countOnes(dataWays);
    if (reach === Reach.Primary) {
      counts.primaryWays += tags;
    } else if (reach === Reach.Secondary) {
      counts.secondaryProbes++;
      counts.secondaryWays += tags;
    } else {
      counts.sleepProbes++;
      counts.sleepWays += tags;
    }
  }
}
