import type { Parts } from "./parts.js";
import type { Probe } from "./probe.js";
import type { WayMask } from "./way-mask.js";

/** Holds a step back until the rows that it needs are usable. Only the waits of an access are `wakeStalls`. */
export class Gate {
  constructor(private readonly parts: Parts) {}

  need(set: number, ways: WayMask, ofAccess: boolean): void {
    const { clock, ledger, sleepers, rows } = this.parts;
    if (sleepers !== undefined) clock.now += sleepers.need(set);
    if (rows === undefined || ways === 0) return;
    const wait = rows.need(set, ways);
    if (wait === 0) return;
    if (ofAccess) ledger.counts.wakeStalls++;
    clock.now += wait;
  }

  /** Waits for what a probe needs, and leaves out of it the rows that still rest. */
  admit(probe: Probe, ofAccess: boolean): void {
    const { rows } = this.parts;
    this.need(probe.set, rows === undefined ? 0 : rows.probeNeeds, ofAccess);
    if (rows !== undefined) probe.keepTo(rows.usable(probe.set), rows.tagsRest);
  }
}
