import { type Batch, Op } from "../../src/trace/batch.js";
import type { Accessor } from "./accessor.js";
import type { Gate } from "./gate.js";
import type { Parts } from "./parts.js";
import { Probe } from "./probe.js";
import { Field, RecentHits } from "./recent-hits.js";
import { makeRepeater, type Repeater, type Stretch } from "./repeater.js";
import type { Request } from "./request.js";
import type { Zone } from "./seams.js";
import type { Sweeper } from "./sweeper.js";
import { noWay } from "./way-mask.js";

/** Keeps a run's cycles within small integers. */
const longestRun = 2 ** 29;
/** Likewise the bytes of the writes that wait to be counted. */
const mostUncounted = 2 ** 21;

/**
 * A short cut through primary hits, for a cache whose lookup is steady, with no data and no stalls. Nearly all of a
 * first-level trace is hits on the line that was last used in its set. Such a hit is found as the
 * last was and leaves the replacement state as it is, so it only has to be counted. The Predictor
 * never takes the short cut, and the tests hold the two equal.
 */
export class HitRun {
  private readonly recent: RecentHits;
  private readonly probe = new Probe();
  /** The most that a write hit takes after its probe: its own cycle, and a store. */
  private readonly writeCycles: number;
  private readonly zone: Zone | undefined;
  private readonly repeater: Repeater;
  private readonly stretch: Stretch;
  private changesSeen = 0;
  private uncounted = 0;

  constructor(
    private readonly parts: Parts,
    private readonly gate: Gate,
    private readonly accessor: Accessor,
    private readonly sweeper: Sweeper,
  ) {
    this.recent = new RecentHits(parts);
    this.writeCycles = 1 + parts.memory.storeCycles;
    this.zone = parts.rows?.zone;
    this.repeater = makeRepeater(parts, this.recent);
    this.stretch = this.repeater.stretch;
    this.stretch.rowMask = parts.design.rows - 1;
    this.probe.restart(true);
  }

  /** Call first with the records that `run` will be given: at most `BATCH_RECORDS`. */
  load(batch: Batch, start: number, end: number): void {
    this.repeater.load(batch, start, end);
  }

  /** Call after each access that did not take the short cut. */
  passedBy({ home }: Request): void {
    this.recent.forget(home & this.stretch.rowMask);
    if (this.changesSeen !== this.sweeper.changes) this.settle();
  }

  /** Brings every count up to date and forgets all. Call before a command or the end of a window. */
  settle(): void {
    const { design, index } = this.parts;
    this.recent.forgetAll();
    // Addresses that can meet in a set share a row. Only a change can alter that.
    this.stretch.rowMask = (design.rows - 1) & index.mask;
    this.changesSeen = this.sweeper.changes;
    this.uncounted = 0;
  }

  /** Call when a request can be accepted at once. Runs records while they hit, and returns the first that is left. */
  run(batch: Batch, start: number, end: number, request: Request): number {
    const { stretch } = this;
    const { controllers } = this.parts;
    const { op, gap } = batch;
    const quiet = controllers.quietCycles(longestRun);
    // A hit that starts within these cycles ends in time, even after a drain.
    stretch.spare = quiet - this.parts.design.config.hitCycles - 1 - this.writeCycles;
    const last = start + controllers.quietResponses(end - start);
    let writes = 0;
    let lookups = 0;
    let i = start;
    while (i < last) {
      const from = i;
      i = this.repeatProbes(from, last);
      writes += stretch.writes;
      if (i > from && this.finishHit(batch, i - 1, request)) continue;
      if (i === last || op[i] > Op.Fetch || gap[i] > stretch.spare || !this.lookUp(batch, i, request)) break;
      lookups++;
    }
    if (i > start) this.count(i - start, writes, lookups);
    return i;
  }

  private repeatProbes(start: number, end: number): number {
    const { stretch, zone } = this;
    const { clock, buffer } = this.parts;
    const { spare } = stretch;
    if (buffer !== undefined) stretch.held = buffer.held;
    if (zone !== undefined) stretch.zone = zone.current;
    const next = this.repeater.repeat(start, end);
    if (buffer !== undefined) {
      const { probes, held } = stretch;
      stretch.spare -= buffer.probed(next - start - probes, probes, held, this.lastHit(Field.Set));
    }
    clock.now += spare - stretch.spare;
    return next;
  }

  private lastHit(field: number): number {
    return this.recent.entries[this.stretch.lastEntry | field];
  }

  /** Does what the loop has left undone of its last hit, and returns whether there was anything. */
  private finishHit(batch: Batch, i: number, request: Request): boolean {
    const { zone } = this;
    const isWrite = batch.op[i] === Op.Write;
    const isCounted = isWrite && this.recent.countsWrites;
    const entersZone = zone !== undefined && (this.lastHit(Field.Set) & zone.mask) !== zone.current;
    if (entersZone) this.waitBefore(this.parts.design.config.hitCycles + (isCounted ? 1 : 0));
    if (isWrite && !isCounted) this.write(batch, i, request);
    return entersZone || (isWrite && !isCounted);
  }

  /** Puts in the wait of the last probe, which began this long ago. No controller has a limit to keep then. */
  private waitBefore(cycles: number): void {
    const { clock, lines } = this.parts;
    clock.now -= cycles;
    this.gate.need(this.lastHit(Field.Set), lines.allWays, true);
    clock.now += cycles;
  }

  /** The rest of the write whose probe was the last. */
  private write({ addressLow, addressHigh, size }: Batch, i: number, request: Request): void {
    if (this.parts.buffer === undefined) this.recent.entries[this.stretch.lastEntry | Field.TagOnlyProbes]++;
    request.locate(addressLow[i] | 0, addressHigh[i] | 0);
    request.carry(addressLow[i] | 0, size[i]);
    this.accessor.writeInPlace(request, this.lastHit(Field.Set), this.lastHit(Field.Way));
    this.stretch.spare -= this.writeCycles;
  }

  /** Whether this record hits in its first probe, with no wake. If so, it becomes the most recent of its row. */
  private lookUp({ op, addressLow, addressHigh }: Batch, i: number, request: Request): boolean {
    const { probe } = this;
    const { lines, lookup, replacement, followers, rows } = this.parts;
    request.locate(addressLow[i] | 0, addressHigh[i] | 0);
    lookup.first(request, probe);
    if (rows !== undefined && !this.gate.admitAtOnce(rows, probe)) return false;
    probe.way = lines.match(probe.set, probe.dataWays, request);
    if (probe.way === noWay || (op[i] === Op.Write && !this.recent.takesWrites(probe))) return false;
    replacement.hit(probe.set, probe.way);
    followers.hit(probe, request);
    this.recent.remember(request.home & this.stretch.rowMask, request, probe);
    return true;
  }

  private count(hits: number, writes: number, lookups: number): void {
    const { ledger, registers, replacement, followers, controllers } = this.parts;
    const { counts } = ledger;
    counts.reads += hits - writes;
    counts.writes += writes;
    counts.primaryHits += hits;
    registers.request.rowWrites += hits;
    registers.requestData.rowWrites += writes;
    replacement.hitAgain(hits - lookups);
    followers.usedAgain(hits - lookups);
    controllers.quietHits(hits);
    this.uncounted += hits;
    if (this.uncounted > mostUncounted) this.settle();
  }
}
