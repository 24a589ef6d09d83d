import { Field, longestRun, Variable, zonesStart } from "../../kernels/hits/layout.js";
import type { Parts } from "../core/parts.js";
import type { ProbeBuffer, Zone } from "../core/seams.js";
import type { HitKernel } from "./hit-kernel.js";

/** Calls the kernel, and tells the clock, the buffer and the zones what it did. */
export class Repeater {
  private readonly variables: Int32Array;
  private readonly log: Int32Array;
  private readonly zone: Zone | undefined;

  constructor(
    private readonly parts: Parts,
    private readonly kernel: HitKernel,
    private readonly call: HitKernel["repeat" | "play"],
  ) {
    const { buffer, rows } = parts;
    const { variables, memory } = kernel;
    this.variables = variables;
    this.log = new Int32Array(memory, zonesStart, 2 * longestRun);
    this.zone = rows?.zone;
    variables[Variable.IsBuffered] = Number(buffer !== undefined);
    variables[Variable.ZoneMask] = this.zone?.mask ?? 0;
  }

  /** Of up to `most` accesses, within `Variable.Spare`. Returns how many. */
  repeat(most: number): number {
    const { variables, kernel, zone } = this;
    const { cursor } = kernel;
    const { clock, buffer } = this.parts;
    const spare = variables[Variable.Spare];
    if (buffer !== undefined) this.askBuffer(buffer);
    if (zone !== undefined) variables[Variable.Zone] = zone.current;
    variables[Variable.At] = cursor.at;
    const hits = this.call(cursor.end, most);
    cursor.at = variables[Variable.At];
    if (buffer !== undefined) this.tellBuffer(buffer, hits);
    if (zone !== undefined) this.enterZones(zone, spare);
    clock.now += spare - variables[Variable.Spare];
    return hits;
  }

  private askBuffer(buffer: ProbeBuffer): void {
    this.variables[Variable.Held] = buffer.held;
    this.variables[Variable.Probes] = 0;
    this.variables[Variable.GiveUps] = 0;
    this.variables[Variable.Marks] = this.kernel.countsWrites && buffer.takeMarks() ? 1 : 0;
  }

  private tellBuffer(buffer: ProbeBuffer, hits: number): void {
    const { variables } = this;
    const probes = variables[Variable.Probes];
    const set = this.kernel.entries[variables[Variable.LastEntry] + Field.Set];
    const held = variables[Variable.Held];
    const giveUps = variables[Variable.GiveUps];
    // If it ends given up, any key stands for that of the last probe.
    variables[Variable.Spare] -= buffer.probed(hits - probes, probes, Math.max(held, 0), set);
    if (giveUps > 0) {
      buffer.gaveUpAgain(held < 0 ? giveUps - 1 : giveUps);
      if (held < 0) buffer.giveUp();
    }
    const marks = variables[Variable.Marks];
    if (this.kernel.countsWrites) buffer.giveMarks(marks >> 1, (marks & 1) === 1);
  }

  /** Puts in the waits of probes that start ahead of the clock. No controller has a limit to keep then. */
  private enterZones(zone: Zone, spareAtStart: number): void {
    const { clock, ledger } = this.parts;
    const logged = this.variables[Variable.ZonesLogged];
    if (logged === 0) return;
    clock.now += zone.needAll(this.log.subarray(0, 2 * logged), clock.now + spareAtStart);
    ledger.counts.wakeStalls += zone.stalls;
    this.variables[Variable.ZonesLogged] = 0;
  }
}
