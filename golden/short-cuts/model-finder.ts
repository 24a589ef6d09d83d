import { cyclesStart, Field, longestRun, Variable } from "../../kernels/hits/layout.js";
import { Op } from "../../src/trace/batch.js";
import type { Model } from "../assemble.js";
import type { Accessor } from "../core/accessor.js";
import type { Gate } from "../core/gate.js";
import type { Parts } from "../core/parts.js";
import { Probe } from "../core/probe.js";
import type { Request } from "../core/request.js";
import { noWay } from "../core/way-mask.js";
import type { Finder } from "./finder.js";
import { type HitKernel, startHitKernel } from "./hit-kernel.js";
import { RecentHits } from "./recent-hits.js";
import { Repeater } from "./repeater.js";

/** Asks the cache's own lookup, which must be steady, wherever the kernel stops. */
export class ModelFinder implements Finder {
  readonly kernel: HitKernel;
  private readonly parts: Parts;
  private readonly gate: Gate;
  private readonly accessor: Accessor;
  private readonly repeater: Repeater;
  private readonly recent: RecentHits;
  private readonly probe = new Probe();
  private readonly cyclesOfHit: Int32Array;
  /** The most that a write takes after its probe, if the kernel cannot count it: its own cycle, and a store. */
  private readonly writeCycles: number;
  private lookups = 0;

  constructor({ parts, gate, accessor }: Model) {
    this.kernel = startHitKernel(parts);
    this.parts = parts;
    this.gate = gate;
    this.accessor = accessor;
    this.repeater = new Repeater(parts, this.kernel, this.kernel.repeat);
    this.recent = new RecentHits(parts, this.kernel);
    this.cyclesOfHit = new Int32Array(this.kernel.memory, cyclesStart, longestRun);
    this.writeCycles = this.kernel.countsWrites ? 0 : 1 + parts.memory.storeCycles;
    this.probe.restart(true);
  }

  play(most: number, cycles: number, request: Request): number {
    const { variables, cursor } = this.kernel;
    // A hit that fits into these cycles ends in time, even after a drain.
    variables[Variable.Spare] = cycles - 1 - this.writeCycles;
    let hits = 0;
    while (hits < most) {
      hits += this.repeater.repeat(most - hits);
      if (variables[Variable.WriteWaits] === 1) this.write(request);
      else if (hits === most || cursor.at === cursor.end || !this.lookUp(request)) break;
    }
    return hits;
  }

  forget(row: number): void {
    this.recent.forget(row);
  }

  forgetAll(): void {
    this.recent.forgetAll();
  }

  count(): number {
    const { lookups } = this;
    this.lookups = 0;
    return lookups;
  }

  /** The rest of the write whose probe was the last. */
  private write(request: Request): void {
    const { variables, cursor, entries } = this.kernel;
    const { at, addressLow, addressHigh, size } = cursor;
    const entry = variables[Variable.LastEntry];
    request.locate(addressLow[at] | 0, addressHigh[at] | 0);
    request.carry(addressLow[at] | 0, size[at]);
    this.accessor.writeInPlace(request, entries[entry + Field.Set], entries[entry + Field.Way]);
    variables[Variable.Spare] -= this.writeCycles;
    cursor.advance();
  }

  /** Whether the next record hits in its first probe, with no wake. If so, it becomes the most recent of its row. */
  private lookUp(request: Request): boolean {
    const { probe } = this;
    const { variables, cursor } = this.kernel;
    const { at, op, addressLow, addressHigh } = cursor;
    const { lines, lookup, replacement, followers, rows } = this.parts;
    if (this.cyclesOfHit[at] > variables[Variable.Spare]) return false;
    request.locate(addressLow[at] | 0, addressHigh[at] | 0);
    lookup.first(request, probe);
    if (rows !== undefined && !this.gate.admitAtOnce(rows, probe)) return false;
    probe.way = lines.match(probe.set, probe.dataWays, request);
    if (probe.way === noWay || (op[at] === Op.Write && !this.recent.takesWrites(probe))) return false;
    replacement.hit(probe.set, probe.way);
    followers.hit(probe, request);
    this.lookups++;
    this.recent.remember(request.home & variables[Variable.RowMask], request.home, probe);
    return true;
  }
}
