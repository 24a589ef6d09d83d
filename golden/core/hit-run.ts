import { Op } from "../../src/trace/batch.js";
import type { Accessor } from "./accessor.js";
import type { Cursor } from "./cursor.js";
import type { Gate } from "./gate.js";
import type { Parts } from "./parts.js";
import { Probe } from "./probe.js";
import { Field, RecentHits } from "./recent-hits.js";
import { type Repeat, repeater, Stretch } from "./repeater.js";
import type { Request } from "./request.js";
import type { Sweeper } from "./sweeper.js";
import { noWay } from "./way-mask.js";

/** Keeps a run's cycles within small integers. */
const longestRun = 2 ** 29;
/** Likewise the bytes of the writes that wait to be counted. */
const mostUncounted = 2 ** 20;

/**
 * A short cut through primary hits, for a cache whose lookup is steady, with no data and no stalls. Nearly all of a
 * first-level trace is hits on the line that was last used in its set. Such a hit is found as the
 * last was and leaves the replacement state as it is, so it only has to be counted. The Predictor
 * never takes the short cut, and the tests hold the two equal.
 */
export class HitRun {
  private readonly recent: RecentHits;
  private readonly stretch = new Stretch();
  private readonly repeat: Repeat;
  private readonly probe = new Probe();
  /** The most that a write hit takes after its probe: its own cycle, and a store. */
  private readonly writeCycles: number;
  private changesSeen = 0;
  private uncounted = 0;

  constructor(
    private readonly parts: Parts,
    private readonly cursor: Cursor,
    private readonly gate: Gate,
    private readonly accessor: Accessor,
    private readonly sweeper: Sweeper,
  ) {
    this.recent = new RecentHits(parts);
    this.repeat = repeater(parts, this.recent, cursor, gate, this.stretch);
    this.writeCycles = 1 + parts.memory.storeCycles;
    this.probe.restart(true);
    this.settle();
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

  /** Call when a request can be accepted at once. Moves the cursor on while its accesses hit. */
  run(request: Request): void {
    const { stretch, cursor } = this;
    const { design, controllers } = this.parts;
    // A hit that starts within these cycles ends in time, even after a drain.
    stretch.spare = controllers.quietCycles(longestRun) - design.config.hitCycles - 1 - this.writeCycles;
    const most = controllers.quietResponses(mostUncounted);
    let hits = 0;
    let writes = 0;
    let lookups = 0;
    while (hits < most) {
      hits += this.repeatProbes(most - hits);
      writes += stretch.writes;
      if (stretch.writes > 0 && !this.recent.countsWrites) this.write(request);
      else if (hits < most && cursor.at < cursor.end && this.lookUp(request)) lookups++;
      else break;
    }
    if (hits > 0) this.count(hits, writes, lookups);
  }

  private repeatProbes(most: number): number {
    const { stretch } = this;
    const { clock, buffer } = this.parts;
    const { spare } = stretch;
    if (buffer !== undefined) stretch.held = buffer.held;
    const hits = this.repeat(most);
    if (buffer !== undefined) {
      const { probes, held } = stretch;
      stretch.spare -= buffer.probed(hits - probes, probes, held, this.lastHit(Field.Set));
    }
    clock.now += spare - stretch.spare;
    return hits;
  }

  private lastHit(field: number): number {
    return this.recent.entries[this.stretch.lastEntry | field];
  }

  /** The rest of the write whose probe was the last. */
  private write(request: Request): void {
    const { at, addressLow, addressHigh, size } = this.cursor;
    if (this.parts.buffer === undefined) this.recent.entries[this.stretch.lastEntry | Field.TagOnlyProbes]++;
    request.locate(addressLow[at] | 0, addressHigh[at] | 0);
    request.carry(addressLow[at] | 0, size[at]);
    this.accessor.writeInPlace(request, this.lastHit(Field.Set), this.lastHit(Field.Way));
    this.stretch.spare -= this.writeCycles;
    this.cursor.advance();
  }

  /** Whether the next record hits in its first probe, with no wake. If so, it becomes the most recent of its row. */
  private lookUp(request: Request): boolean {
    const { probe } = this;
    const { at, op, addressLow, addressHigh, gap } = this.cursor;
    const { lines, lookup, replacement, followers, rows } = this.parts;
    if (op[at] > Op.Fetch || gap[at] > this.stretch.spare) return false;
    request.locate(addressLow[at] | 0, addressHigh[at] | 0);
    lookup.first(request, probe);
    if (rows !== undefined && !this.gate.admitAtOnce(rows, probe)) return false;
    probe.way = lines.match(probe.set, probe.dataWays, request);
    if (probe.way === noWay || (op[at] === Op.Write && !this.recent.takesWrites(probe))) return false;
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
