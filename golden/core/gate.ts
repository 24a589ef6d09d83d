import type { Parts } from "./parts.js";
import type { Probe } from "./probe.js";
import type { RowPower } from "./seams.js";
import type { WayMask } from "./way-mask.js";

/** Holds a step back until the rows that it needs are usable. Only the waits of an access are `wakeStalls`. */
export class Gate {
  /** Whether any row can rest. Most caches have none, and pass by as quickly as can be. */
  private readonly guards: boolean;

  constructor(private readonly parts: Parts) {
    this.guards = parts.sleepers !== undefined || parts.rows !== undefined;
  }

  need(set: number, ways: WayMask, ofAccess: boolean): void {
    if (this.guards) this.wait(set, ways, ofAccess);
  }

  /** Waits for what a probe needs, and leaves out of it the rows that still rest. */
  admit(probe: Probe, ofAccess: boolean): void {
    if (!this.guards) return;
    const { rows } = this.parts;
    this.wait(probe.set, rows === undefined ? 0 : rows.probeNeeds, ofAccess);
    if (rows !== undefined) probe.keepTo(rows.usable(probe.set), rows.tagsRest);
  }

  /** The same for a first probe of a steady set, which needs no wait. Returns whether it is one. */
  admitAtOnce(rows: RowPower, probe: Probe): boolean {
    if (!rows.isSteady(probe.set)) return false;
    probe.keepTo(rows.usable(probe.set), rows.tagsRest);
    return true;
  }

  private wait(set: number, ways: WayMask, ofAccess: boolean): void {
    const { clock, ledger, sleepers, rows } = this.parts;
    if (sleepers !== undefined) clock.now += sleepers.need(set);
    if (rows === undefined || ways === 0) return;
    const cycles = rows.need(set, ways);
    if (cycles === 0) return;
    if (ofAccess) ledger.counts.wakeStalls++;
    clock.now += cycles;
  }
}
