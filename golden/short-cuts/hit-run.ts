import { cyclesStart, Field, longestRun, mostSpare, Variable } from "../../kernels/hits/layout.js";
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
import { mostUncounted } from "./counting.js";
import { rowsOf, startHitKernel } from "./hit-kernel.js";
import { RecentHits } from "./recent-hits.js";
import { Repeater } from "./repeater.js";
import type { ShortCut } from "./short-cut.js";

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
  private readonly cyclesOfHit: Int32Array;
  /** The most that a write takes after its probe, if the kernel cannot count it: its own cycle, and a store. */
  private readonly writeCycles: number;
  private rowMask = 0;
  private changesSeen = 0;
  private uncounted = 0;
  /** Those of the uncounted hits that replacement and the followers have been told of. */
  private lookups = 0;

  constructor({ parts, gate, accessor, sweeper }: Model) {
    const { design, buffer, memory } = parts;
    const countsWrites = design.config.writePolicy === "write-back" && !buffer?.keepsBytes;
    const kernel = startHitKernel(design, countsWrites);
    this.parts = parts;
    this.gate = gate;
    this.accessor = accessor;
    this.sweeper = sweeper;
    this.cursor = kernel.cursor;
    this.variables = kernel.variables;
    this.recent = new RecentHits(parts, kernel, countsWrites);
    this.repeater = new Repeater(parts, kernel, this.recent.entries, countsWrites);
    this.cyclesOfHit = new Int32Array(kernel.memory, cyclesStart, longestRun);
    this.writeCycles = countsWrites ? 0 : 1 + memory.storeCycles;
    this.probe.restart(true);
    this.settle();
  }

  passedBy(line: Request | undefined): void {
    if (line === undefined || this.changesSeen !== this.sweeper.changes) this.settle();
    else this.recent.forget(line.home & this.rowMask);
  }

  /** Forgets every hit, too. */
  settle(): void {
    const { design, index, replacement, followers } = this.parts;
    this.recent.forgetAll();
    replacement.hitAgain(this.uncounted - this.lookups);
    followers.usedAgain(this.uncounted - this.lookups);
    this.uncounted = 0;
    this.lookups = 0;
    // Addresses that can meet in a set share a row. Only a change can alter that.
    this.rowMask = (rowsOf(design) - 1) & index.mask;
    this.variables[Variable.RowMask] = this.rowMask;
    this.changesSeen = this.sweeper.changes;
  }

  run(request: Request): void {
    const { repeater, variables, cursor } = this;
    const { controllers } = this.parts;
    // A hit that fits into these cycles ends in time, even after a drain.
    variables[Variable.Spare] = controllers.quietCycles(mostSpare) - 1 - this.writeCycles;
    const most = controllers.quietResponses(longestRun);
    let hits = 0;
    while (hits < most) {
      hits += repeater.repeat(most - hits);
      if (variables[Variable.WriteWaits] === 1) this.write(request);
      else if (hits === most || cursor.at === cursor.end || !this.lookUp(request)) break;
    }
    controllers.quietHits(hits);
    this.uncounted += hits;
    if (this.uncounted > mostUncounted) this.settle();
  }

  /** The rest of the write whose probe was the last. */
  private write(request: Request): void {
    const { at, addressLow, addressHigh, size } = this.cursor;
    const { entries } = this.recent;
    const entry = this.variables[Variable.LastEntry];
    request.locate(addressLow[at] | 0, addressHigh[at] | 0);
    request.carry(addressLow[at] | 0, size[at]);
    this.accessor.writeInPlace(request, entries[entry + Field.Set], entries[entry + Field.Way]);
    this.variables[Variable.Spare] -= this.writeCycles;
    this.cursor.advance();
  }

  /** Whether the next record hits in its first probe, with no wake. If so, it becomes the most recent of its row. */
  private lookUp(request: Request): boolean {
    const { probe } = this;
    const { at, op, addressLow, addressHigh } = this.cursor;
    const { lines, lookup, replacement, followers, rows } = this.parts;
    if (this.cyclesOfHit[at] > this.variables[Variable.Spare]) return false;
    request.locate(addressLow[at] | 0, addressHigh[at] | 0);
    lookup.first(request, probe);
    if (rows !== undefined && !this.gate.admitAtOnce(rows, probe)) return false;
    probe.way = lines.match(probe.set, probe.dataWays, request);
    if (probe.way === noWay || (op[at] === Op.Write && !this.recent.takesWrites(probe))) return false;
    replacement.hit(probe.set, probe.way);
    followers.hit(probe, request);
    this.lookups++;
    this.recent.remember(request.home & this.rowMask, request.home, probe);
    return true;
  }
}
