import { type Batch, Op } from "../../src/trace/batch.js";
import type { Accessor } from "./accessor.js";
import type { Gate } from "./gate.js";
import type { Parts } from "./parts.js";
import { Probe } from "./probe.js";
import { entryBits, Field, RecentHits } from "./recent-hits.js";
import type { Request } from "./request.js";
import type { Zone } from "./seams.js";
import type { Sweeper } from "./sweeper.js";
import { noWay } from "./way-mask.js";

// Imported bindings are looked up at each use, which the loop below would feel.
const { Write, Fetch } = Op;
const { Low, High, Set: SetField, Way, TagWays, Probes, TagOnlyProbes, Key } = Field;
const shift = entryBits;

/** Keeps a run's cycles, and the hits that wait to be counted, within small integers. */
const longestRun = 2 ** 29;
/** How far ahead to look for the end of a zone. A write or a miss wastes the rest of the look. */
const zoneLookahead = 16;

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
  /** Addresses that can meet in a set share a row. Only a change can alter that. */
  private rowMask: number;
  private changesSeen = 0;
  private uncounted = 0;
  /** The longest gap that the next hit of this run can have. */
  private spare = 0;
  /** Where the entry of the last hit starts. */
  private lastEntry = 0;

  constructor(
    private readonly parts: Parts,
    private readonly gate: Gate,
    private readonly accessor: Accessor,
    private readonly sweeper: Sweeper,
  ) {
    this.recent = new RecentHits(parts);
    this.writeCycles = 1 + parts.memory.storeCycles;
    this.zone = parts.rows?.zone;
    this.rowMask = parts.design.rows - 1;
    this.probe.restart(true);
  }

  /** Call after each access that did not take the short cut. */
  passedBy({ home }: Request): void {
    this.recent.forget(home & this.rowMask);
    if (this.changesSeen !== this.sweeper.changes) this.settle();
  }

  /** Brings every count up to date and forgets all. Call before a command or the end of a window. */
  settle(): void {
    const { design, index } = this.parts;
    this.recent.forgetAll();
    this.rowMask = (design.rows - 1) & index.mask;
    this.changesSeen = this.sweeper.changes;
    this.uncounted = 0;
  }

  /** Call when a request can be accepted at once. Runs records while they hit, and returns the first that is left. */
  run(batch: Batch, start: number, end: number, request: Request): number {
    const { zone } = this;
    const { controllers } = this.parts;
    const { op, gap } = batch;
    const quiet = controllers.quietCycles(longestRun);
    // A hit that starts within these cycles ends in time, even after a drain.
    this.spare = quiet - this.parts.design.config.hitCycles - 1 - this.writeCycles;
    const last = start + controllers.quietResponses(end - start);
    let writes = 0;
    let lookups = 0;
    let i = start;
    while (i < last) {
      const from = i;
      const stop = zone === undefined ? last : this.zoneEnd(zone, batch, from, last);
      i = this.repeatProbes(batch, from, stop);
      if (zone !== undefined && i > from) this.enterZone(zone);
      if (i > from && op[i - 1] === Write) {
        this.write(batch, i - 1, request);
        writes++;
      } else if (i < stop) {
        if (op[i] > Fetch || gap[i] > this.spare || !this.lookUp(batch, i, request)) break;
        lookups++;
      }
    }
    if (i > start) this.count(i - start, writes, lookups);
    return i;
  }

  /**
   * The probes of records that hit as the last in their row did, up to and including the first write.
   * Returns the record after them. The loop calls nothing, which makes it several times quicker.
   */
  private repeatProbes(batch: Batch, start: number, end: number): number {
    const { design, clock, buffer } = this.parts;
    const { entries } = this.recent;
    const { op, addressLow, addressHigh, gap } = batch;
    const { offsetBits } = design;
    const slowerBy = design.config.hitCycles - 1;
    const rowMask = this.rowMask;
    const unbuffered = buffer === undefined ? 1 : 0;
    let held = buffer === undefined ? 0 : buffer.held;
    let { spare, lastEntry } = this;
    let probes = 0;
    let i = start;
    while (i < end) {
      const kind = op[i];
      const wait = gap[i];
      const upper = addressHigh[i] | 0;
      const low = (addressLow[i] >>> offsetBits) | ((upper << 1) << (31 - offsetBits));
      const at = (low & rowMask) << shift;
      const differs = (entries[at | Low] ^ low) | (entries[at | High] ^ (upper >>> offsetBits));
      if (differs !== 0 || entries[at | TagWays] === 0 || kind > Fetch || wait > spare) break;
      // No branch on whether the buffer answers: the processor would often guess it wrong.
      const key = entries[at | Key];
      const reads = (((key - held) | (held - key)) >>> 31) | unbuffered;
      held = key;
      entries[at | Probes] += reads;
      probes = (probes + reads) | 0;
      spare = (spare - wait - 1 - ((0 - reads) & slowerBy)) | 0;
      lastEntry = at;
      i++;
      if (kind === Write) break;
    }
    if (buffer !== undefined)
      spare -= buffer.probed(i - start - probes, probes, held, entries[lastEntry | SetField]);
    clock.now += this.spare - spare;
    this.spare = spare;
    this.lastEntry = lastEntry;
    return i;
  }

  /** The record after the first that is in another zone, or an earlier one. */
  private zoneEnd({ mask, current }: Zone, { addressLow }: Batch, start: number, end: number): number {
    const { offsetBits } = this.parts.design;
    const last = Math.min(end, start + zoneLookahead) - 1;
    let i = start;
    while (i < last && ((addressLow[i] >>> offsetBits) & mask) === current) i++;
    return i + 1;
  }

  /** If the last probe was of another zone, puts its wait in before it. No controller has a limit to keep then. */
  private enterZone({ mask, current }: Zone): void {
    const { design, clock, lines } = this.parts;
    const set = this.recent.entries[this.lastEntry | SetField];
    if ((set & mask) === current) return;
    clock.now -= design.config.hitCycles;
    this.gate.need(set, lines.allWays, true);
    clock.now += design.config.hitCycles;
  }

  /** The rest of the write whose probe was the last. */
  private write({ addressLow, addressHigh, size }: Batch, i: number, request: Request): void {
    const { entries } = this.recent;
    const at = this.lastEntry;
    if (this.parts.buffer === undefined) entries[at | TagOnlyProbes]++;
    request.locate(addressLow[i] | 0, addressHigh[i] | 0);
    request.carry(addressLow[i] | 0, size[i]);
    this.accessor.writeInPlace(request, entries[at | SetField], entries[at | Way]);
    this.spare -= this.writeCycles;
  }

  /** Whether this record hits in its first probe, with no wake. If so, it becomes the most recent of its row. */
  private lookUp({ addressLow, addressHigh }: Batch, i: number, request: Request): boolean {
    const { probe } = this;
    const { lines, lookup, replacement, followers, rows } = this.parts;
    request.locate(addressLow[i] | 0, addressHigh[i] | 0);
    lookup.first(request, probe);
    if (rows !== undefined && !this.gate.admitAtOnce(rows, probe)) return false;
    probe.way = lines.match(probe.set, probe.dataWays, request);
    if (probe.way === noWay) return false;
    replacement.hit(probe.set, probe.way);
    followers.hit(probe, request);
    this.recent.remember(request.home & this.rowMask, request, probe);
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
    if (this.uncounted > longestRun) this.settle();
  }
}
