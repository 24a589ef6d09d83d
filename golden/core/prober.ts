import { countOnes } from "./bits.js";
import type { Parts } from "./parts.js";
import { Probe, Reach } from "./probe.js";
import type { Request } from "./request.js";
import type { ProbeBuffer } from "./seams.js";
import type { EventWatcher } from "./watchers.js";
import { hasWay, noWay } from "./way-mask.js";

/** Carries out the probes that the lookup lists. */
export class Prober {
  private readonly probe = new Probe();
  private readonly hitCycles: number;

  constructor(private readonly parts: Parts) {
    this.hitCycles = parts.design.config.hitCycles;
  }

  /** Leaves the clock at the last result cycle. The probe returned is good until the next call. */
  find(request: Request): Probe {
    const { probe } = this;
    const { clock, lines, lookup, buffer, events } = this.parts;
    probe.restart(!request.write || buffer !== undefined);
    lookup.first(request, probe);
    if (buffer !== undefined && this.askBuffer(buffer, request)) {
      probe.way = lines.match(probe.set, probe.tagWays, request);
      events?.bufferHit();
      clock.now += 1;
    } else {
      this.readArrays(request, events);
      this.count(probe);
    }
    if (!this.isSettled(request)) this.lookFurther(request);
    return probe;
  }

  /** The same probes for a command: of tags only, past the buffer, and in none of the counts of probes. */
  findTag(request: Request): Probe {
    const { probe } = this;
    const { lookup } = this.parts;
    probe.restart(false);
    lookup.first(request, probe);
    do this.readArrays(request, undefined);
    while (probe.way === noWay && lookup.next(request, probe));
    return probe;
  }

  /** Whether it answers. If not, it may delay the probe. */
  private askBuffer(buffer: ProbeBuffer, { home }: Request): boolean {
    const { set } = this.probe;
    const key = buffer.keyOf(home, set);
    const answers = key === buffer.held;
    this.parts.clock.now += buffer.probed(answers ? 1 : 0, answers ? 0 : 1, key, set);
    return answers;
  }

  private lookFurther(request: Request): void {
    const { probe } = this;
    const { lookup, buffer, events } = this.parts;
    buffer?.giveUp();
    while (lookup.next(request, probe)) {
      this.readArrays(request, events);
      this.count(probe);
      if (this.isSettled(request)) return;
    }
    probe.reach = Reach.Miss;
  }

  /** A read is not over when its tag matches, but when the data of that way has been read too. */
  private isSettled(request: Request): boolean {
    const { way, dataWays } = this.probe;
    return way !== noWay && (request.write || hasWay(dataWays, way));
  }

  private readArrays(request: Request, events: EventWatcher | undefined): void {
    const { probe } = this;
    const { set, tagWays, dataWays } = probe;
    const { clock, lines, power } = this.parts;
    if ((tagWays | dataWays) === 0) {
      events?.probe(probe.reach);
      clock.now += 1;
      return;
    }
    if (power !== undefined) clock.now += power.need(set, tagWays | dataWays);
    events?.probe(probe.reach);
    lines.read(set, tagWays, dataWays);
    clock.now += this.hitCycles;
    if (probe.way === noWay) probe.way = lines.match(set, tagWays, request);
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
