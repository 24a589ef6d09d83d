import { Field, Variable } from "../../kernels/layout/repeated-hits.js";
import { Op } from "../../src/trace/batch.js";
import type { Model } from "../assemble.js";
import type { Accessor } from "../core/accessor.js";
import type { Cursor } from "../core/cursor.js";
import type { Gate } from "../core/gate.js";
import type { Parts } from "../core/parts.js";
import { Probe } from "../core/probe.js";
import type { Request } from "../core/request.js";
import type { Sweeper } from "../core/sweeper.js";
import { noWay } from "../core/way-mask.js";
import { countHits } from "./counting.js";
import { RecentHits } from "./recent-hits.js";
import { Repeater } from "./repeater.js";
import type { ShortCut } from "./short-cut.js";

/** Keeps a run's cycles within small integers. */
const longestRun = 2 ** 29;
/** Likewise the bytes of the writes that wait to be counted. */
const mostUncounted = 2 ** 20;

/**
 * A short cut through primary hits, for a cache whose lookup is steady. Nearly all of a first-level trace is hits on
 * the line that was last used in its set. Such a hit is found as the last was and leaves the replacement state as
 * it is, so it only has to be counted.
 */
export class HitRun implements ShortCut {
  readonly cursor: Cursor;
  private readonly parts: Parts;
  private readonly gate: Gate;
  private readonly accessor: Accessor;
  private readonly sweeper: Sweeper;
  private readonly repeater: Repeater;
  private readonly variables: Int32Array;
  private readonly recent: RecentHits;
  private readonly probe = new Probe();
  /** The most that a write hit takes after its probe: its own cycle, and a store. */
  private readonly writeCycles: number;
  private rowMask = 0;
  private changesSeen = 0;
  private uncounted = 0;

  constructor({ parts, gate, accessor, sweeper }: Model) {
    this.parts = parts;
    this.gate = gate;
    this.accessor = accessor;
    this.sweeper = sweeper;
    this.repeater = new Repeater(parts, gate);
    this.cursor = this.repeater.cursor;
    this.variables = this.repeater.variables;
    this.recent = new RecentHits(parts, this.repeater);
    this.writeCycles = 1 + parts.memory.storeCycles;
    this.probe.restart(true);
    this.settle();
  }

  passedBy(line: Request | undefined): void {
    if (line === undefined || this.changesSeen !== this.sweeper.changes) this.settle();
    else this.recent.forget(line.home & this.rowMask);
  }

  /** Forgets every hit, too. */
  settle(): void {
    const { design, index } = this.parts;
    this.recent.forgetAll();
    // Addresses that can meet in a set share a row. Only a change can alter that.
    this.rowMask = (design.rows - 1) & index.mask;
    this.variables[Variable.RowMask] = this.rowMask;
    this.changesSeen = this.sweeper.changes;
    this.uncounted = 0;
  }

  run(request: Request): void {
    const { repeater, variables, cursor } = this;
    const { design, controllers } = this.parts;
    // A hit that starts within these cycles ends in time, even after a drain.
    variables[Variable.Spare] =
      controllers.quietCycles(longestRun) - design.config.hitCycles - 1 - this.writeCycles;
    const most = controllers.quietResponses(mostUncounted);
    let hits = 0;
    let writes = 0;
    let lookups = 0;
    while (hits < most) {
      hits += repeater.repeat(most - hits);
      writes += variables[Variable.Writes];
      if (variables[Variable.Writes] > 0 && !repeater.countsWrites) this.write(request);
      else if (hits < most && cursor.at < cursor.end && this.lookUp(request)) lookups++;
      else break;
    }
    if (hits > 0) this.count(hits, writes, lookups);
  }

  /** The rest of the write whose probe was the last. */
  private write(request: Request): void {
    const { at, addressLow, addressHigh, size } = this.cursor;
    const { entries, lastEntry } = this.repeater;
    if (this.parts.buffer === undefined) entries[lastEntry | Field.TagOnlyProbes]++;
    request.locate(addressLow[at] | 0, addressHigh[at] | 0);
    request.carry(addressLow[at] | 0, size[at]);
    this.accessor.writeInPlace(request, entries[lastEntry | Field.Set], entries[lastEntry | Field.Way]);
    this.variables[Variable.Spare] -= this.writeCycles;
    this.cursor.advance();
  }

  /** Whether the next record hits in its first probe, with no wake. If so, it becomes the most recent of its row. */
  private lookUp(request: Request): boolean {
    const { probe } = this;
    const { at, op, addressLow, addressHigh, gap } = this.cursor;
    const { lines, lookup, replacement, followers, rows } = this.parts;
    if (op[at] > Op.Fetch || gap[at] > this.variables[Variable.Spare]) return false;
    request.locate(addressLow[at] | 0, addressHigh[at] | 0);
    lookup.first(request, probe);
    if (rows !== undefined && !this.gate.admitAtOnce(rows, probe)) return false;
    probe.way = lines.match(probe.set, probe.dataWays, request);
    if (probe.way === noWay || (op[at] === Op.Write && !this.recent.takesWrites(probe))) return false;
    replacement.hit(probe.set, probe.way);
    followers.hit(probe, request);
    this.recent.remember(request.home & this.rowMask, request, probe);
    return true;
  }

  private count(hits: number, writes: number, lookups: number): void {
    const { parts } = this;
    countHits(parts, hits, writes, hits - lookups);
    parts.followers.usedAgain(hits - lookups);
    parts.controllers.quietHits(hits);
    this.uncounted += hits;
    if (this.uncounted > mostUncounted) this.settle();
  }
}
